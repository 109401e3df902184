import sources from 'helper-sources';
import { hasLiteral, literal, literalKey } from '../compile/literal';
import type { Unit } from '../compile/Unit';
import { isRegExp, isSet } from '../predicate/builtins';
import * as helpers from './helpers';

/** The declarations that make a unit's references mean something with no library around. */
export function link(unit: Unit): string[] {
  const names = new Map<unknown, string>(
    Object.entries(helpers).map(([name, helper]) => [helper, name]),
  );
  const needed = new Set<string>();

  function expressionOf(value: unknown): string {
    if (hasLiteral(value)) return literal(value);
    if (isRegExp(value)) return `new RegExp(${literal(value.source)},${literal(value.flags)})`;
    if (isSet(value)) return `new Set(${expressionOf([...value])})`;
    if (Array.isArray(value)) return `[${Array.from(value, expressionOf).join()}]`;
    if (typeof value === 'function') {
      const name = names.get(value) as string;
      needed.add(name);
      return name;
    }
    const entries = Object.entries(value as object);
    return `{${entries.map(([key, member]) => `${literalKey(key)}:${expressionOf(member)}`).join()}}`;
  }

  const bindings = [...unit.references].map(
    ([value, name]) => `const ${name}=${expressionOf(value)};`,
  );
  for (const name of needed) for (const used of sources[name].uses) needed.add(used);
  const copied = Object.keys(sources).filter((name) => needed.has(name));
  return [...copied.map((name) => sources[name].code), ...bindings];
}
