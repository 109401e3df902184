import { type ForeignSchema, isStandardSchema } from '../predicate/standardSchema';
import type { Place } from '../run/Place';
import { hopFrom, Visit } from '../run/Visit';
import { argsOfSchema } from '../typeset/syntax/foreign';
import { assertType } from '../typeset/syntax/grammar';
import {
  argsAt,
  assertWellFormed,
  countTypes,
  isArguments,
  isDictionary,
  isValidator,
  type List,
} from '../typeset/syntax/parts';
import { isQualifier, type Qualifier } from '../typeset/syntax/qualifiers';
import { scopeOf } from '../typeset/syntax/scope';
import type { Args, CustomValidator, TypeName } from '../typeset/syntax/Typeset';

/** Resolves a typeset to its qualifier, type, arguments and validator. Throws if it is malformed. */
export function qualify(value: unknown, typeset: unknown, at: Place): Visit {
  if (Array.isArray(typeset)) return qualifyList(value, typeset, at);
  const visit = new Visit(value, typeset, at);
  if (typeof typeset !== 'string' && isStandardSchema(typeset)) useSchema(typeset, visit);
  else if (isDictionary(typeset)) imply('OBJECT', typeset, visit);
  else if (typeof typeset === 'function') visit.validator = typeset as CustomValidator;
  else {
    assertWellFormed(typeset);
    visit.type = typeset as TypeName;
  }
  return visit;
}

function useSchema(schema: ForeignSchema, visit: Visit): void {
  visit.type = 'CUSTOM';
  visit.args = argsOfSchema(schema);
}

function imply(type: TypeName, $: unknown, visit: Visit): Visit {
  visit.type = type;
  visit.args = { $ };
  visit.isImplied = true;
  return visit;
}

function qualifyList(value: unknown, list: List, at: Place): Visit {
  const first = list[0];
  if (list.length === 1 && Array.isArray(first))
    return imply('ARRAY', first, new Visit(value, list, at));
  if (
    list.length === 2 &&
    typeof first === 'string' &&
    !isQualifier(first) &&
    isArguments(list[1])
  ) {
    return qualifyPair(value, list as [TypeName, Args], at);
  }
  const count = countTypes(list);
  const visit = new Visit(value, list, at);
  const last = list[list.length - 1];
  const start = isQualifier(first) ? 1 : 0;
  if (start === 1) visit.qualifier = first as Qualifier;
  if (isValidator(last)) visit.validator = last;

  const part = list[start];
  if (count > 1) visit.type = 'ANY_OF';
  else if (typeof part === 'string') {
    visit.type = part as TypeName;
    visit.args = argsAt(list, start);
  } else if (Array.isArray(part)) imply('ARRAY', part, visit);
  else if (isStandardSchema(part)) useSchema(part, visit);
  else if (count === 1) imply('OBJECT', part, visit);
  return visit;
}

/** `[type, args]`, which is the commonest list. */
function qualifyPair(value: unknown, pair: [TypeName, Args], at: Place): Visit {
  const type = pair[0];
  const args = pair[1];
  assertType(type, args, pair, 0);
  if (type === 'REF' && Object.keys(args).length === 1) return qualifyTarget(value, args, at);
  const visit = new Visit(value, pair, at);
  visit.type = type;
  visit.args = args;
  return visit;
}

/** A `REF` with only a name means just its target. Going there now spares the stack a visit. */
function qualifyTarget(value: unknown, args: Args, at: Place): Visit {
  const scope = scopeOf(args, at.scope);
  return qualify(value, scope.defs[args.name as string], hopFrom(at, args, scope));
}
