import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

/** Zero is singular in French. */
function counted(count: number, one: string, many: string): string {
  return `${count} ${count < 2 ? one : many}`;
}

const PHRASES: Phrases = {
  required: 'Ce champ est obligatoire',
  invalid: 'Saisissez une valeur valide',
  notAllowed: 'Cette valeur n’est pas autorisée',
  mustTick: 'Cochez cette case pour continuer',
  choose: 'Choisissez l’une des options',
  repeated: 'Cet élément figure déjà dans la liste',
  notSame: 'Les valeurs ne correspondent pas',
  invalidKey: 'Ce nom n’est pas autorisé',
  unexpectedKey: 'Ce champ n’est pas prévu',
  ambiguous: 'Cette valeur est ambiguë',
  tooDeep: 'Cette valeur est trop complexe',
  tooManyIssues: 'Il y a trop d’erreurs pour toutes les afficher',
  wrongFormat: 'Respectez le format demandé',

  comma: ', ',
  decimalMark: ',',
  exactly: (value) => `La valeur doit être ${value}`,
  oneOf: (list) => `Choisissez parmi\u00a0: ${list}`,
  contains: (text) => `Incluez «\u00a0${text}\u00a0»`,
  scheme: (list) => `Saisissez une adresse commençant par ${list}`,
  fileType: (list) => `Choisissez un fichier de type ${list}`,
  multipleOf: (step) => `Saisissez un multiple de ${step}`,

  characters: {
    min: (count) => `Saisissez au moins ${counted(count, 'caractère', 'caractères')}`,
    max: (count) => `Saisissez au plus ${counted(count, 'caractère', 'caractères')}`,
    exact: (count) => `Saisissez exactement ${counted(count, 'caractère', 'caractères')}`,
  },
  items: {
    min: (count) => `Choisissez au moins ${counted(count, 'élément', 'éléments')}`,
    max: (count) => `Choisissez au plus ${counted(count, 'élément', 'éléments')}`,
    exact: (count) => `Choisissez exactement ${counted(count, 'élément', 'éléments')}`,
  },
  keys: {
    min: (count) => `Ajoutez au moins ${counted(count, 'entrée', 'entrées')}`,
    max: (count) => `Ajoutez au plus ${counted(count, 'entrée', 'entrées')}`,
    exact: (count) => `Ajoutez exactement ${counted(count, 'entrée', 'entrées')}`,
  },
  bytes: {
    min: (size) => `Choisissez un fichier d’au moins ${size}`,
    max: (size) => `Choisissez un fichier de ${size} au maximum`,
  },
  date: {
    min: (date) => `Saisissez une date égale ou postérieure au ${date}`,
    max: (date) => `Saisissez une date égale ou antérieure au ${date}`,
  },
  number: {
    min: (bound) => `Saisissez un nombre supérieur ou égal à ${bound}`,
    max: (bound) => `Saisissez un nombre inférieur ou égal à ${bound}`,
    gt: (bound) => `Saisissez un nombre supérieur à ${bound}`,
    lt: (bound) => `Saisissez un nombre inférieur à ${bound}`,
  },

  ask: {
    text: 'Saisissez du texte',
    number: 'Saisissez un nombre',
    integer: 'Saisissez un nombre entier',
    boolean: 'Choisissez oui ou non',
    file: 'Choisissez un fichier',
    list: 'Saisissez une liste de valeurs',
    date: 'Saisissez une date valide',
    time: 'Saisissez une heure valide',
    month: 'Saisissez un mois valide',
    week: 'Saisissez une semaine valide',
    dateTime: 'Saisissez une date et une heure valides',
    email: 'Saisissez une adresse e-mail valide',
    url: 'Saisissez une adresse web valide',
    hostname: 'Saisissez un nom d’hôte valide',
    ip: 'Saisissez une adresse IP valide',
    uuid: 'Saisissez un UUID valide',
    alphanumeric: 'Utilisez uniquement des lettres sans accent et des chiffres',
  },
  causes: {
    several_values: 'Saisissez une seule valeur',
    decimal_comma: 'Utilisez un point pour les décimales, sans virgule ni séparateur de milliers',
    thousands_separator: 'Saisissez le nombre sans séparateur de milliers',
    too_many_digits: 'Ce nombre comporte trop de chiffres',
    not_year_first: 'Saisissez la date au format AAAA-MM-JJ',
    no_such_day: 'Cette date n’existe pas',
    no_time_zone: 'Indiquez un fuseau horaire',
    no_such_time: 'Cette heure n’existe pas en raison du changement d’heure',
    unread_body: 'Le contenu de la requête n’a pas été lu',
    not_awaited: 'La valeur n’était pas encore disponible',
  },
};

/**
 * Words an issue in French, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: fr });
 */
export function fr(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
