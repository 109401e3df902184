import { type Path, printPlace } from '../typeset/syntax/print';
import type { Typeset } from '../typeset/syntax/Typeset';

/** What a matcher is handed, to translate the templates among its parameters. */
export interface Translator {
  template(template: unknown, path: Path): Typeset;
  /** The shape for an object of templates, in which every key must be present. */
  shape(templates: Readonly<Record<string, unknown>>, path: Path): Record<string, Typeset>;
}

export function invalidTemplate(path: Readonly<Path>, reason: string): never {
  throw new Error(`Invalid template at ${printPlace(path)}: ${reason}`);
}
