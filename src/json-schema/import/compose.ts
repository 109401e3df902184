import { typed } from '../../typeset/syntax/build';
import { type List, partsOf, type TypeUse } from '../../typeset/syntax/parts';
import { EXPECTED, OPTIONAL, type Qualifier, REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';

type TypeWithArgs = Pick<TypeUse, 'type' | 'args'>;

/** What the schemas `true` and `false` take. */
export const ANYTHING = 'JSON';
export const nothing = (): Typeset => typed('LITERAL', { oneOf: [] });

/** A rule that need not hold for the values that `exempt` takes. A failure is always the rule's. */
export function unless(exempt: Typeset, rule: Typeset): Typeset {
  return typed('ANY_OF', { $: [exempt, rule], blame: 1 });
}

export const negated = (typeset: Typeset, message?: string): Typeset =>
  typed('NOT', { $: typeset, message });

function listOf(qualifier: Qualifier, uses: readonly TypeWithArgs[]): Typeset {
  if (qualifier === REQUIRED && uses.length === 1) return typed(uses[0].type, uses[0].args);
  const parts = uses.flatMap(({ type, args }, i) => {
    const short = typed(type, args);
    // A bare shape may only come first.
    return Array.isArray(short) || typeof short === 'string' || i === 0 ? short : [type, args];
  });
  return (qualifier === REQUIRED ? parts : [qualifier, ...parts]) as Typeset;
}

/** The types that these typesets take, as one list; `null` among them becomes `EXPECTED`. */
export function eitherType(typesets: List): Typeset {
  const uses = typesets.flatMap((typeset) => partsOf(typeset).uses);
  const others = uses.filter(({ type }) => type !== 'NULL');
  if (uses.length === 0) return nothing();
  if (others.length === uses.length || others.length === 0) return listOf(REQUIRED, uses);
  // `EXPECTED` lets a string be empty by itself.
  const plain = ({ type, args }: TypeWithArgs): TypeWithArgs => ({
    type,
    args: args?.min === 0 && type === 'STRING' ? { ...args, min: undefined } : args,
  });
  return listOf(EXPECTED, others.map(plain));
}

export function optional(typeset: Typeset): Typeset {
  if (typeset === ANYTHING) return 'ANY';
  const { qualifier, uses } = partsOf(typeset);
  if (qualifier === EXPECTED) return listOf(OPTIONAL, uses);
  return listOf(qualifier, [...uses, { type: 'UNDEFINED', args: undefined }]);
}

export function annotate(typeset: Typeset, annotations: Args): Typeset {
  if (Object.keys(annotations).length === 0) return typeset;
  const { qualifier, uses } = partsOf(typeset);
  // On one type of several, they would seem to be about that type alone.
  if (uses.length > 1) return typed('ANY_OF', { $: [typeset], ...annotations });
  return listOf(qualifier, [{ type: uses[0].type, args: { ...uses[0].args, ...annotations } }]);
}
