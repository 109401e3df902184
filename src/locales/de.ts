import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

const PHRASES: Phrases = {
  required: 'Dieses Feld ist erforderlich',
  invalid: 'Geben Sie einen gültigen Wert ein',
  notAllowed: 'Dieser Wert ist nicht erlaubt',
  mustTick: 'Aktivieren Sie dieses Kästchen, um fortzufahren',
  choose: 'Wählen Sie eine der Optionen',
  repeated: 'Dieser Eintrag steht bereits in der Liste',
  notSame: 'Die Werte stimmen nicht überein',
  invalidKey: 'Dieser Name ist nicht erlaubt',
  unexpectedKey: 'Dieses Feld ist nicht vorgesehen',
  ambiguous: 'Dieser Wert ist nicht eindeutig',
  tooDeep: 'Dieser Wert ist zu komplex',
  tooManyIssues: 'Es gibt mehr Fehler, als angezeigt werden können',
  wrongFormat: 'Verwenden Sie das geforderte Format',

  comma: ', ',
  decimalMark: ',',
  exactly: (value) => `Der Wert muss ${value} sein`,
  oneOf: (list) => `Wählen Sie einen dieser Werte: ${list}`,
  contains: (text) => `Die Eingabe muss „${text}“ enthalten`,
  scheme: (list) => `Geben Sie eine Adresse ein, die mit ${list} beginnt`,
  fileType: (list) => `Wählen Sie eine Datei vom Typ ${list}`,
  multipleOf: (step) => `Geben Sie ein Vielfaches von ${step} ein`,

  characters: {
    min: (count) => `Geben Sie mindestens ${count} Zeichen ein`,
    max: (count) => `Geben Sie höchstens ${count} Zeichen ein`,
    exact: (count) => `Geben Sie genau ${count} Zeichen ein`,
  },
  items: {
    min: (count) => `Wählen Sie mindestens ${counted(count, 'Element', 'Elemente')}`,
    max: (count) => `Wählen Sie höchstens ${counted(count, 'Element', 'Elemente')}`,
    exact: (count) => `Wählen Sie genau ${counted(count, 'Element', 'Elemente')}`,
  },
  keys: {
    min: (count) => `Fügen Sie mindestens ${counted(count, 'Eintrag', 'Einträge')} hinzu`,
    max: (count) => `Fügen Sie höchstens ${counted(count, 'Eintrag', 'Einträge')} hinzu`,
    exact: (count) => `Fügen Sie genau ${counted(count, 'Eintrag', 'Einträge')} hinzu`,
  },
  bytes: {
    min: (size) => `Wählen Sie eine Datei mit mindestens ${size}`,
    max: (size) => `Wählen Sie eine Datei mit höchstens ${size}`,
  },
  date: {
    min: (date) => `Das Datum darf nicht vor dem ${date} liegen`,
    max: (date) => `Das Datum darf nicht nach dem ${date} liegen`,
  },
  number: {
    min: (bound) => `Geben Sie mindestens ${bound} ein`,
    max: (bound) => `Geben Sie höchstens ${bound} ein`,
    gt: (bound) => `Geben Sie eine Zahl größer als ${bound} ein`,
    lt: (bound) => `Geben Sie eine Zahl kleiner als ${bound} ein`,
  },

  ask: {
    text: 'Geben Sie einen Text ein',
    number: 'Geben Sie eine Zahl ein',
    integer: 'Geben Sie eine ganze Zahl ein',
    boolean: 'Wählen Sie Ja oder Nein',
    file: 'Wählen Sie eine Datei',
    list: 'Geben Sie eine Liste von Werten ein',
    date: 'Geben Sie ein gültiges Datum ein',
    time: 'Geben Sie eine gültige Uhrzeit ein',
    month: 'Geben Sie einen gültigen Monat ein',
    week: 'Geben Sie eine gültige Kalenderwoche ein',
    dateTime: 'Geben Sie ein gültiges Datum mit Uhrzeit ein',
    email: 'Geben Sie eine gültige E-Mail-Adresse ein',
    url: 'Geben Sie eine gültige Webadresse ein',
    hostname: 'Geben Sie einen gültigen Hostnamen ein',
    ip: 'Geben Sie eine gültige IP-Adresse ein',
    uuid: 'Geben Sie eine gültige UUID ein',
    alphanumeric: 'Verwenden Sie nur die Buchstaben A bis Z und Ziffern',
  },
  causes: {
    several_values: 'Geben Sie nur einen Wert ein',
    decimal_comma: 'Verwenden Sie einen Dezimalpunkt, kein Komma und keine Tausendertrennzeichen',
    thousands_separator: 'Geben Sie die Zahl ohne Tausendertrennzeichen ein',
    too_many_digits: 'Diese Zahl hat zu viele Stellen',
    not_year_first: 'Geben Sie das Datum als JJJJ-MM-TT ein',
    no_such_day: 'Dieses Datum gibt es nicht',
    no_time_zone: 'Geben Sie eine Zeitzone an',
    no_such_time: 'Diese Uhrzeit gibt es wegen der Zeitumstellung nicht',
    unread_body: 'Der Inhalt der Anfrage wurde nicht gelesen',
    not_awaited: 'Der Wert war noch nicht verfügbar',
  },
};

/**
 * Words an issue in German, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: de });
 */
export function de(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
