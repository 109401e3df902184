import { isThenable } from '../../predicate/protocols';
import type { ForeignResult, ForeignSchema } from '../../predicate/standardSchema';
import { roleOf } from '../syntax/roles';
import { schemaIn } from '../syntax/foreign';
import { admits } from '../syntax/qualifiers';
import type { Alternative, Node } from './Node';

/** A verdict, or undefined where it takes a user's function or another value to tell. */
type Verdict = boolean | undefined;

const some = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
const not = (verdict: Verdict): Verdict => (verdict === undefined ? verdict : !verdict);

const known = /*#__PURE__*/ new WeakMap<Node, Verdict>();

/** A Standard Schema has no other way to tell than to be asked. */
export function schemaTakes(schema: ForeignSchema | undefined, value: unknown): Verdict {
  try {
    const answer = schema?.['~standard'].validate(value) as ForeignResult | undefined;
    if (!isThenable(answer)) return answer && !answer.issues;
    answer.then(undefined, () => {});
  } catch {
    return false;
  }
  return undefined;
}

function typeTakesUndefined(alternative: Alternative): Verdict {
  switch (alternative.type) {
    case 'ANY':
    case 'UNDEFINED':
      return true;
    case 'SAME_AS':
      return undefined;
    case 'CUSTOM':
      return schemaTakes(schemaIn(alternative.args), undefined);
    case 'LITERAL':
      return alternative.rules.oneOf.includes(undefined);
    case 'SCOPE':
    case 'REF':
      return takesUndefined(alternative.item as Node);
    case 'NOT':
      return not(takesUndefined(alternative.item as Node));
    case 'ALL_OF':
      return not(some(alternative.list.map(takesUndefined).map(not)));
    case 'ANY_OF': {
      const verdicts = alternative.list.map(takesUndefined);
      if (!alternative.rules.exclusive) return some(verdicts);
      return verdicts.includes(undefined) ? undefined : verdicts.filter(Boolean).length === 1;
    }
    default:
      return false;
  }
}

/** Whether a key with this typeset may be absent, found without calling any custom validator. */
export function takesUndefined(node: Node): Verdict {
  if (!known.has(node)) {
    const verdict =
      admits(node.qualifier, undefined) || some(node.alternatives.map(typeTakesUndefined));
    known.set(node, verdict && node.validator && !roleOf(node.validator) ? undefined : verdict);
  }
  return known.get(node);
}
