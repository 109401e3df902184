import type { Issue } from '../typeset/syntax/Typeset';
import { choose } from './choose';
import type { Phrases } from './Phrases';

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

const PHRASES: Phrases = {
  required: 'Este campo é obrigatório',
  invalid: 'Insira um valor válido',
  notAllowed: 'Este valor não é permitido',
  mustTick: 'Marque esta caixa para continuar',
  choose: 'Escolha uma das opções',
  repeated: 'Este item já está na lista',
  notSame: 'Os valores não coincidem',
  invalidKey: 'Este nome não é permitido',
  unexpectedKey: 'Este campo não é esperado',
  ambiguous: 'Este valor é ambíguo',
  tooDeep: 'Este valor é complexo demais',
  tooManyIssues: 'Há mais erros do que é possível mostrar',
  wrongFormat: 'Use o formato exigido',

  comma: ', ',
  decimalMark: ',',
  exactly: (value) => `O valor deve ser ${value}`,
  oneOf: (list) => `Escolha um destes valores: ${list}`,
  contains: (text) => `Inclua “${text}”`,
  scheme: (list) => `Insira um endereço que comece com ${list}`,
  fileType: (list) => `Escolha um arquivo do tipo ${list}`,
  multipleOf: (step) => `Insira um múltiplo de ${step}`,

  characters: {
    min: (count) => `Insira pelo menos ${counted(count, 'caractere', 'caracteres')}`,
    max: (count) => `Insira no máximo ${counted(count, 'caractere', 'caracteres')}`,
    exact: (count) => `Insira exatamente ${counted(count, 'caractere', 'caracteres')}`,
  },
  items: {
    min: (count) => `Escolha pelo menos ${counted(count, 'item', 'itens')}`,
    max: (count) => `Escolha no máximo ${counted(count, 'item', 'itens')}`,
    exact: (count) => `Escolha exatamente ${counted(count, 'item', 'itens')}`,
  },
  keys: {
    min: (count) => `Adicione pelo menos ${counted(count, 'entrada', 'entradas')}`,
    max: (count) => `Adicione no máximo ${counted(count, 'entrada', 'entradas')}`,
    exact: (count) => `Adicione exatamente ${counted(count, 'entrada', 'entradas')}`,
  },
  bytes: {
    min: (size) => `Escolha um arquivo de pelo menos ${size}`,
    max: (size) => `Escolha um arquivo de no máximo ${size}`,
  },
  date: {
    min: (date) => `Insira uma data igual ou posterior a ${date}`,
    max: (date) => `Insira uma data igual ou anterior a ${date}`,
  },
  number: {
    min: (bound) => `Insira um número maior ou igual a ${bound}`,
    max: (bound) => `Insira um número menor ou igual a ${bound}`,
    gt: (bound) => `Insira um número maior que ${bound}`,
    lt: (bound) => `Insira um número menor que ${bound}`,
  },

  ask: {
    text: 'Insira um texto',
    number: 'Insira um número',
    integer: 'Insira um número inteiro',
    boolean: 'Escolha sim ou não',
    file: 'Escolha um arquivo',
    list: 'Insira uma lista de valores',
    date: 'Insira uma data válida',
    time: 'Insira um horário válido',
    month: 'Insira um mês válido',
    week: 'Insira uma semana válida',
    dateTime: 'Insira uma data e um horário válidos',
    email: 'Insira um endereço de e-mail válido',
    url: 'Insira um endereço web válido',
    hostname: 'Insira um nome de host válido',
    ip: 'Insira um endereço IP válido',
    uuid: 'Insira um UUID válido',
    alphanumeric: 'Use apenas letras sem acento e dígitos',
  },
  causes: {
    several_values: 'Insira apenas um valor',
    decimal_comma: 'Use ponto para os decimais, sem vírgulas nem separadores de milhar',
    thousands_separator: 'Insira o número sem separadores de milhar',
    too_many_digits: 'Este número tem dígitos demais',
    not_year_first: 'Insira a data no formato AAAA-MM-DD',
    no_such_day: 'Esta data não existe',
    no_time_zone: 'Informe um fuso horário',
    no_such_time: 'Este horário não existe devido à mudança de horário',
    unread_body: 'O conteúdo da solicitação não foi lido',
    not_awaited: 'O valor ainda não estava disponível',
  },
};

/**
 * Words an issue in Brazilian Portuguese, for the person who fills in a form.
 * @example tryRead(new FormData(form), signup, { messages: pt });
 */
export function pt(issue: Issue): string | undefined {
  return choose(issue, PHRASES);
}
