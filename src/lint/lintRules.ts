import { isShapeType } from '../typeset/syntax/grammar';
import { glimpse } from '../typeset/syntax/print';
import type { Alternative, ShapeType } from '../typeset/tree/Node';
import type { Report } from './Finding';
import { lintArguments } from './lintArguments';

function lintSkipped(
  { rules, argsPath, isShorthand }: Alternative<ShapeType>,
  report: Report,
): void {
  for (const [key, typeset] of Object.entries(rules.shape ?? {})) {
    // `condition && typeset` is a way to skip a key on purpose; `undefined` is a misspelt name.
    if (typeset !== undefined) continue;
    const path = [...argsPath, ...(isShorthand ? [] : ['$']), key];
    const message = `the typeset of ${glimpse(key)} is undefined, so the key is not checked; is a name misspelt?`;
    report('skipped_property', path, message);
  }
}

/** Reports what a type states, and yet does not check. It calls none of the user's functions. */
export function lintRules(type: Alternative, report: Report): void {
  lintArguments(type, report);
  if (isShapeType(type.type)) lintSkipped(type as Alternative<ShapeType>, report);
}
