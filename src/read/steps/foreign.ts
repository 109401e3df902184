import type { ForeignResult, ForeignSchema } from '../../predicate/standardSchema';
import { type Failure, failureWithin } from '../../result/Failure';
import { rulesBrokenFor } from '../../result/foreignIssues';
import { schemaTakes } from '../../typeset/tree/absence';
import type { At } from '../state/At';
import { callUserOnce } from '../state/calls';
import { withDraftOf } from '../state/drafts';
import { LENIENT, OPERATION, POOL, PROBING, QUIET } from '../state/modes';
import { failed, failureOf, holding, Outcome, outputOf, type Reading } from '../state/Outcome';
import type { Step } from '../state/Plan';
import { breach, type Site } from '../state/Site';
import { then } from '../state/waiting';
import { HeldOutput } from './pool';

/** A user's function is asked once for all its issues. This keeps as many as are wanted here. */
export function withinRoom(reading: Reading, at: At): Reading {
  const failure = failureOf(reading);
  return failure ? failed(failureWithin(failure, at.room)) : reading;
}

/** A Standard Schema, whose output is the value's. */
export function standardSchema(facts: {
  readonly site: Site;
  readonly schema: ForeignSchema;
}): Step {
  const { site, schema } = facts;
  return (value, at, key) => {
    const { mode } = at;
    const refuse = (cause?: Error): Reading => failed(breach(site, value, 'custom', cause));
    if (mode & PROBING && schemaTakes(schema, value) === false) return refuse();
    if (mode & (LENIENT | QUIET)) return value;

    function returned(answer: unknown): Reading {
      const { issues, value: output } = answer as ForeignResult;
      if (!issues) return new Outcome(value, false, output);
      let failure: Failure | undefined;
      for (const { rule, detail } of rulesBrokenFor(schema, issues, at.run.setup.maxIssues + 1))
        failure = breach(site, value, rule, detail, failure);
      return failed(failure as Failure);
    }
    const call = (): unknown => schema['~standard'].validate(value);
    const asked = { value, culprit: site.typeset, call, returned, threw: refuse };
    const reading = then(callUserOnce(facts, asked, at, key), (finished) => {
      if (failureOf(finished)) return withinRoom(finished, at);
      if (mode & OPERATION) return value;
      return mode & POOL ? holding(new HeldOutput(() => outputOf(finished))) : outputOf(finished);
    });
    return withDraftOf(value, value, reading, at);
  };
}
