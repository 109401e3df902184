import type { Visit } from '../../run/Visit';
import type { List } from '../../typeset/syntax/parts';
import { defaultArgsIn } from '../input/defaults';
import { readBoolean, readList, readScalar, tidy } from '../input/scalars';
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

function converted(visit: Visit): unknown {
  const { value, type, at } = visit;
  if (type === 'ARRAY' || type === 'SET') {
    const list = readList(value, type);
    return list === value || Array.isArray(value) || !isWithinItself(visit) ? list : value;
  }
  const run = runOf(at);
  if (typeof value !== 'object') return readScalar(value, visit, run.setup.zone);
  // A hidden field before a checkbox says what an unticked one means.
  const isTicks =
    type === 'BOOLEAN' && run.does.converts === 'input' && Array.isArray(value) && value.length > 1;
  return (
    (isTicks && value.every((one) => typeof one === 'string')
      ? readBoolean(value.at(-1))
      : undefined) ?? value
  );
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
