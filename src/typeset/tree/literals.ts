import { rulesOf } from '../rules';
import { leavesBehind } from '../syntax/behind';
import type { List } from '../syntax/parts';
import { admits } from '../syntax/qualifiers';
import type { Scope } from '../syntax/scope';
import { tolerantly } from '../syntax/TypesetFault';

/** The few values that a typeset takes, if it is nothing but a list of them. */
export function literalsOf(typeset: unknown, scope?: Scope): List | undefined {
  if (!Array.isArray(typeset)) return typeset === 'NULL' ? [null] : undefined;
  const listed: List[] = [];
  const absent: unknown[] = [];
  for (const use of tolerantly(() => leavesBehind(typeset, scope)) ?? []) {
    const { type } = use;
    const oneOf =
      use.args?.oneOf !== undefined &&
      type !== 'BINARY' &&
      tolerantly(() => rulesOf(use.args, use).oneOf);
    if (oneOf) listed.push(oneOf as List);
    else if (type === 'UNDEFINED' || type === 'NULL')
      absent.push(type === 'NULL' ? null : undefined);
    else return undefined;
    absent.push(...[null, undefined].filter((value) => admits(use.qualifier, value)));
  }
  return listed.length > 0 ? [...listed.flat(), ...absent] : undefined;
}
