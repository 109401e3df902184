import type { Ref } from '../typeset/static/Helpers';
import type { Spelt } from '../typeset/static/Spelling';
import { everythingIn } from '../typeset/syntax/holding';
import { isDictionary } from '../typeset/syntax/parts';
import type { TypesetLike } from '../typeset/syntax/Typeset';

/**
 * A typeset that refers to itself, and survives JSON. Give it a `name` if a `recursive` inside it
 * refers to it, so that the static type can tell the two apart.
 * @example const tree = recursive((self) => ({ id: INT, kids: [ARRAY, { $: self }] }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function recursive<const T extends TypesetLike, const Name extends string = 'self'>(
  build: (self: Ref<NoInfer<Name>>) => Spelt<T>,
  name?: Name,
): readonly ['SCOPE', { readonly $defs: { readonly [Key in Name]: T }; readonly $: Ref<Name> }] {
  const args = { name: name ?? 'self' };
  const self = ['REF', args] as unknown as Ref<Name>;
  const body = build(self);
  // A scope inside the body would hide this one if they shared a name.
  const taken = definedNames(body);
  for (let n = 2; taken.has(args.name); n++) args.name = `${name ?? 'self'}${n}`;
  return ['SCOPE', { $defs: { [args.name]: body } as Record<Name, T>, $: self }];
}

function definedNames(typeset: unknown): Set<string> {
  const scopes = [...everythingIn(typeset)].map((part) => isDictionary(part) && part.$defs);
  return new Set(scopes.filter(isDictionary).flatMap((defs) => Object.keys(defs)));
}
