import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

const PHRASES: Phrases = {
  required: 'Este campo es obligatorio',
  invalid: 'Introduce un valor válido',
  notAllowed: 'Este valor no está permitido',
  mustTick: 'Marca esta casilla para continuar',
  choose: 'Elige una de las opciones',
  repeated: 'Este elemento ya está en la lista',
  notSame: 'Los valores no coinciden',
  invalidKey: 'Este nombre no está permitido',
  unexpectedKey: 'Este campo no está previsto',
  ambiguous: 'Este valor es ambiguo',
  tooDeep: 'Este valor es demasiado complejo',
  tooManyIssues: 'Hay más errores de los que se pueden mostrar',
  wrongFormat: 'Usa el formato requerido',

  comma: ', ',
  decimalMark: ',',
  exactly: (value) => `El valor debe ser ${value}`,
  oneOf: (list) => `Elige uno de estos valores: ${list}`,
  contains: (text) => `Incluye «${text}»`,
  scheme: (list) => `Introduce una dirección que empiece por ${list}`,
  fileType: (list) => `Elige un archivo de tipo ${list}`,
  multipleOf: (step) => `Introduce un múltiplo de ${step}`,

  characters: {
    min: (count) => `Introduce al menos ${counted(count, 'carácter', 'caracteres')}`,
    max: (count) => `Introduce como máximo ${counted(count, 'carácter', 'caracteres')}`,
    exact: (count) => `Introduce exactamente ${counted(count, 'carácter', 'caracteres')}`,
  },
  items: {
    min: (count) => `Elige al menos ${counted(count, 'elemento', 'elementos')}`,
    max: (count) => `Elige como máximo ${counted(count, 'elemento', 'elementos')}`,
    exact: (count) => `Elige exactamente ${counted(count, 'elemento', 'elementos')}`,
  },
  keys: {
    min: (count) => `Añade al menos ${counted(count, 'entrada', 'entradas')}`,
    max: (count) => `Añade como máximo ${counted(count, 'entrada', 'entradas')}`,
    exact: (count) => `Añade exactamente ${counted(count, 'entrada', 'entradas')}`,
  },
  bytes: {
    min: (size) => `Elige un archivo de al menos ${size}`,
    max: (size) => `Elige un archivo de ${size} como máximo`,
  },
  date: {
    min: (date) => `Introduce una fecha igual o posterior al ${date}`,
    max: (date) => `Introduce una fecha igual o anterior al ${date}`,
  },
  number: {
    min: (bound) => `Introduce un número mayor o igual que ${bound}`,
    max: (bound) => `Introduce un número menor o igual que ${bound}`,
    gt: (bound) => `Introduce un número mayor que ${bound}`,
    lt: (bound) => `Introduce un número menor que ${bound}`,
  },

  ask: {
    text: 'Introduce un texto',
    number: 'Introduce un número',
    integer: 'Introduce un número entero',
    boolean: 'Elige sí o no',
    file: 'Elige un archivo',
    list: 'Introduce una lista de valores',
    date: 'Introduce una fecha válida',
    time: 'Introduce una hora válida',
    month: 'Introduce un mes válido',
    week: 'Introduce una semana válida',
    dateTime: 'Introduce una fecha y una hora válidas',
    email: 'Introduce una dirección de correo electrónico válida',
    url: 'Introduce una dirección web válida',
    hostname: 'Introduce un nombre de host válido',
    ip: 'Introduce una dirección IP válida',
    uuid: 'Introduce un UUID válido',
    alphanumeric: 'Usa solo letras de la A a la Z, sin ñ ni tildes, y dígitos',
  },
  causes: {
    several_values: 'Introduce un solo valor',
    decimal_comma: 'Usa un punto para los decimales, sin comas ni separadores de miles',
    thousands_separator: 'Introduce el número sin separadores de miles',
    too_many_digits: 'Este número tiene demasiados dígitos',
    not_year_first: 'Introduce la fecha como AAAA-MM-DD',
    no_such_day: 'Esta fecha no existe',
    no_time_zone: 'Indica una zona horaria',
    no_such_time: 'Esta hora no existe debido al cambio de hora',
    unread_body: 'No se ha leído el contenido de la solicitud',
    not_awaited: 'El valor aún no estaba disponible',
  },
};

/**
 * Words an issue in Spanish, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: es });
 */
export function es(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
