import { evaluate } from '../../compile/jit';
import { literal } from '../../compile/literal';
import { Unit } from '../../compile/Unit';
import { leavesOf } from '../../typeset/tree/graph';
import type { Node } from '../../typeset/tree/Node';
import { isPathKey } from '../input/routes';
import type { Program } from '../perform';

/** A quicker test for the keys of a whole input. Undefined where the platform forbids that. */
export function pathGuardOf(root: Node): Program['hasPathKeys'] | undefined {
  const unit = new Unit();
  const keys = new Set(leavesOf(root).flatMap(({ props }) => props.map(([key]) => key)));
  const cases = ['', ...keys]
    .filter((key) => !isPathKey(key))
    .map((key) => `case ${literal(key)}:`);
  // Input mostly has the same other key each time, such as a token.
  unit.functions.push('let plain="";');
  const other = `if(k!==plain){if(${unit.call(isPathKey, 'k')})return true;if(k.length<200)plain=k}`;
  return evaluate(
    unit,
    `(v)=>{for(const k in v)switch(k){${cases.join('')}break;default:${other}}return false}`,
  );
}
