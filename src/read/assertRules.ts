import { ignoredArgumentOf, overriderOf } from '../lint/ignored';
import { glimpse, type Path } from '../typeset/syntax/print';
import type { Args } from '../typeset/syntax/Typeset';
import { InvalidTypeset } from '../typeset/syntax/TypesetFault';
import type { Alternative, Tree } from '../typeset/tree/Node';

function assertRulesOf(type: Alternative): void {
  function refuse(path: Path, reason: string): never {
    throw new InvalidTypeset(
      [...type.argsPath, ...path],
      `${reason}; see lint, or pass lint: false`,
    );
  }
  const key = ignoredArgumentOf(type);
  if (key !== undefined) {
    const overrider = overriderOf(key, type);
    const ignores = `${type.type} ignores ${key}: ${glimpse(type.args?.[key])}`;
    refuse([key], overrider ? `${overrider} overrides ${key}` : ignores);
  }
  // `condition && typeset` is a way to skip a key on purpose; `undefined` is a misspelt name.
  for (const [name, member] of Object.entries((type.rules as { shape?: Args }).shape ?? {}))
    if (member === undefined) refuse(type.isShorthand ? [name] : ['$', name], 'it is undefined');
}

/** Throws for a typeset that ignores a rule which it states. */
export function assertRules({ nodes }: Tree): void {
  for (const { alternatives } of nodes) alternatives.forEach(assertRulesOf);
}
