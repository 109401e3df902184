import type { Visit } from '../../run/Visit';
import type { List } from '../../typeset/syntax/parts';
import { defaultArgsIn } from '../input/defaults';
import { isBlank, readBoolean, readList, readScalar, tidy } from '../input/scalars';
import { familyOf } from './copies';
import { runOf } from './ReadRun';

// What a type does to its value before its own module sees it.

/** Whether the value is an item of this same list, or of lists within it, and so was wrapped already. */
function isWithinItself({ typeset, args, isImplied, at }: Visit): boolean {
  const { open } = runOf(at);
  for (let depth = at.depth; depth > 0; depth--) {
    const around = open[depth]?.visit;
    if (around === undefined || familyOf(around.type) !== 'items') return false;
    if (
      around.typeset === typeset ||
      (isImplied ? around.args?.$ === args?.$ : around.args === args)
    )
      return true;
  }
  return false;
}

/** Of several values for a checkbox, the one that counts: a hidden field may stand before the box. */
function lastTick({ value, type, args }: Visit): string | undefined {
  if (!Array.isArray(value) || value.length < 2) return undefined;
  const isBox =
    type === 'BOOLEAN' ||
    (type === 'LITERAL' && (args?.oneOf as List).every((one) => typeof one === 'boolean'));
  if (!isBox || !value.every((one) => typeof one === 'string')) return undefined;
  const last = value.filter((one) => !isBlank(one)).at(-1);
  return readBoolean(last) === undefined ? undefined : last;
}

function converted(visit: Visit): unknown {
  const { value, type, at } = visit;
  if (type === 'ARRAY' || type === 'SET') {
    const list = readList(value, type);
    return list === value || Array.isArray(value) || !isWithinItself(visit) ? list : value;
  }
  const run = runOf(at);
  if (typeof value !== 'object') return readScalar(value, visit, run.setup.zone);
  const last = run.does.converts === 'input' ? lastTick(visit) : undefined;
  return last === undefined ? value : readScalar(last, visit);
}

/** Makes room for the positions that a tuple lacks, as far as each has a default. */
function padded(items: List, { args, at }: Visit): List {
  const positions = args?.$ as List;
  let end = items.length;
  while (end < positions.length && defaultArgsIn(positions[end], at.scope)) end++;
  return end === items.length ? items : Array.from({ length: end }, (_, i) => items[i]);
}

/** The value that a visit's type is to check: converted, then tidied. */
export function prepared(visit: Visit): unknown {
  const { type, args, at } = visit;
  if (type === 'OBJECT') return visit.value;
  const { converts, tidies, fills } = runOf(at).does;
  const value = converts ? converted(visit) : visit.value;
  if (type === 'STRING')
    return tidies && args !== undefined && typeof value === 'string' ? tidy(value, args) : value;
  return type === 'TUPLE' && fills && Array.isArray(value) ? padded(value, visit) : value;
}
