import { binaryKindOf, functionKindOf } from '../../predicate/builtins';
import { isAnyObject } from '../../predicate/objects';
import { isJson, isSymbol } from '../../predicate/primitives';
import { Failure } from '../../result/Failure';
import type { Rules } from '../../typeset/rules';
import type { TypesetFault } from '../../typeset/syntax/TypesetFault';
import { LENIENT } from '../state/modes';
import { failureOf } from '../state/Outcome';
import { link, type Plan, type Step } from '../state/Plan';
import {
  breach,
  breachOfBounds,
  breachOfOneOf,
  refused,
  type Site,
  subjectAt,
} from '../state/Site';
import { then } from '../state/waiting';
import { notOfType, type ScalarFacts } from './scalars';

// Types that convert nothing, and that few forms have.

export function symbol({ site, rules }: ScalarFacts<Rules<'SYMBOL'>>): Step {
  return (value, at) =>
    isSymbol(value)
      ? refused(breachOfOneOf(site, value, value, rules), value, at)
      : notOfType(site, value, at);
}

export function binary({ site, rules }: ScalarFacts<Rules<'BINARY'>>): Step {
  return (value, at) => {
    const kind = binaryKindOf(value);
    if (kind === undefined) return notOfType(site, value, at);
    const unlisted = breachOfOneOf(site, value, kind, rules);
    const { byteLength } = value as ArrayBuffer;
    return refused(breachOfBounds(site, value, byteLength, rules, unlisted), value, at);
  };
}

export function callable({ site, rules: { kind, arity } }: ScalarFacts<Rules<'FUNCTION'>>): Step {
  return (value, at) => {
    if (typeof value !== 'function') return notOfType(site, value, at);
    let failure: Failure | undefined;
    if (kind && functionKindOf(value) !== kind) failure = breach(site, value, 'kind', kind);
    if (arity !== undefined && value.length !== arity)
      failure = breach(site, value, 'arity', arity, failure);
    return refused(failure, value, at);
  };
}

export function json({ site, rules }: ScalarFacts<Rules<'JSON'>>): Step {
  const within: Site = { ...site, typeset: ['JSON', rules], qualifier: '!', args: rules };

  function faultsIn(
    value: unknown,
    levels: number,
    room: number,
    maxDepth: number,
    own = site,
  ): Failure | undefined {
    if (!isJson(value)) return breach(own, value, 'type');
    if (!rules.deep || !isAnyObject(value)) return undefined;
    if (levels <= 0) return breach(own, value, 'maxDepth', maxDepth);
    let failure: Failure | undefined;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const left = room - (failure?.issueCount ?? 0);
      if (left <= 0) break;
      const inner = faultsIn(value[key], levels - 1, left, maxDepth, within);
      if (inner)
        failure = new Failure(subjectAt(own, value), { step: 'member', key, inner }, failure);
    }
    return failure;
  }

  return (value, at) => {
    const { maxDepth } = at.run.setup;
    if (at.mode & LENIENT) return value;
    return refused(faultsIn(value, maxDepth - at.depth, at.room, maxDepth), value, at);
  };
}

/** A typeset with a fault in it. That is thrown for a value which its sound types do not take. */
export function faulty(facts: {
  readonly fault: TypesetFault;
  readonly sound: Plan | undefined;
}): Step {
  const { fault } = facts;
  const read = facts.sound && link(facts.sound);
  /** A typeset that loops comes back here with no step into the value. */
  let openDepth = -1;
  return (value, at, key) => {
    const outerDepth = openDepth;
    if (!read || outerDepth === at.depth) throw fault;
    openDepth = at.depth;
    try {
      return then(read(value, at, key), (reading) => {
        if (failureOf(reading) && fault.code !== 'endless') throw fault;
        return reading;
      });
    } finally {
      openDepth = outerDepth;
    }
  };
}
