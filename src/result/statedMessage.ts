import { getOwn, isObject } from '../predicate/objects';
import type { List } from '../typeset/syntax/parts';
import type { Rule, Subject } from './Failure';

type RefusedValue = Pick<Subject, 'value' | 'type'>;

/** The keys of a `message` argument that may word a broken rule, best first. */
function messageKeysOf({ value, type }: RefusedValue, rule: Rule): string[] {
  const isOfType = rule === 'type' || rule === 'union' || rule === 'not' || rule === 'oneShot';
  const keys = [isOfType ? 'type' : rule === 'report' ? 'custom' : rule];
  if (rule === 'min' || rule === 'max') keys.push('length');
  // No type has a tag's failure for its own, and to its union that is one of the type.
  if (rule === 'oneOf' && type === 'ANY') keys.push('type');
  if (rule === 'type') keys.unshift('ctor');
  if (value === undefined) keys.unshift('missing');
  // An empty field is as good as a missing one.
  if (value === '' && rule === 'min') keys.push('missing');
  return keys;
}

/** What the first of some `message` arguments has to say of a broken rule. */
export function statedMessage(
  messages: List,
  subject: RefusedValue,
  rule: Rule,
): string | undefined {
  for (const message of messages) {
    if (typeof message === 'string') return message;
    for (const key of isObject(message) ? messageKeysOf(subject, rule) : []) {
      const text = getOwn(message as Record<string, unknown>, key);
      if (typeof text === 'string') return text;
    }
  }
  return undefined;
}
