type Phrase = (shown: string) => string;
type Counted = (count: number) => string;

/** How a language words the bounds of one measure. Both are inclusive. */
interface BoundPhrases<Words> {
  readonly min: Words;
  readonly max: Words;
}

interface Counts extends BoundPhrases<Counted> {
  /** For bounds that are equal. */
  readonly exact: Counted;
}

/** All that a language has to say. Sentences are whole, since word order and agreement differ. */
export interface Phrases {
  readonly required: string;
  readonly invalid: string;
  readonly notAllowed: string;
  readonly mustTick: string;
  readonly choose: string;
  readonly repeated: string;
  readonly notSame: string;
  readonly invalidKey: string;
  readonly unexpectedKey: string;
  readonly ambiguous: string;
  readonly tooDeep: string;
  readonly tooManyIssues: string;
  /** For a pattern, or a format that has no phrase of its own. */
  readonly wrongFormat: string;

  /** Stands between the members of a list. */
  readonly comma: string;
  readonly decimalMark: string;
  readonly exactly: Phrase;
  readonly oneOf: Phrase;
  readonly contains: Phrase;
  readonly scheme: Phrase;
  readonly fileType: Phrase;
  readonly multipleOf: Phrase;

  readonly characters: Counts;
  readonly items: Counts;
  readonly keys: Counts;
  readonly bytes: BoundPhrases<Phrase>;
  readonly date: BoundPhrases<Phrase>;
  readonly number: BoundPhrases<Phrase> & { readonly gt: Phrase; readonly lt: Phrase };

  /** Asks for a kind of value, whether a type or a format calls for it. */
  readonly ask: Readonly<Record<Wanted, string>>;
  /** By an issue's `params.cause`. A `fraction` asks for an integer. */
  readonly causes: Readonly<Record<PhrasedCause, string>>;
}

export type Wanted =
  | 'text'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'file'
  | 'list'
  | 'date'
  | 'time'
  | 'month'
  | 'week'
  | 'dateTime'
  | 'email'
  | 'url'
  | 'hostname'
  | 'ip'
  | 'uuid'
  | 'alphanumeric';

type PhrasedCause =
  | 'several_values'
  | 'decimal_comma'
  | 'thousands_separator'
  | 'unread_body'
  | 'not_awaited'
  | 'too_many_digits'
  | 'not_year_first'
  | 'no_such_day'
  | 'no_time_zone'
  | 'no_such_time';
