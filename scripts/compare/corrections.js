// The differences from a release that are meant. Each says why the old result was wrong, and which
// differences it explains. `docs/migration.md#from-an-earlier-release` tells users of them.
const { inspect, isDeepStrictEqual } = require('node:util');
const rtv = require('rtv-ts');
const { outcomeOf } = require('./entries');

const READS = ['read', 'reader', 'compileReader', 'form'];

/** The issues in an outcome. Undefined if it has a value, or the entry lists none. */
function issuesIn({ result }) {
  if (Array.isArray(result)) return result[0]?.code ? result : undefined;
  return result?.issues ?? (result?.issue && [result.issue]);
}

/** Whether both releases refuse the value, and agree on all that RTV.js reports. */
function bothRefuse({ then, now }) {
  const legacy = ({ result }) => [result.path, result.message];
  return issuesIn(then) && issuesIn(now) && isDeepStrictEqual(legacy(then), legacy(now));
}

function agreeOn(outline, difference) {
  const [then, now] = [difference.then, difference.now].map(issuesIn);
  return bothRefuse(difference) && isDeepStrictEqual(then.map(outline), now.map(outline));
}

const hasCode = (outcome, code) => issuesIn(outcome)?.some((issue) => issue.code === code);
const hasCause = (outcome) => issuesIn(outcome)?.some(({ params }) => params?.cause);
const isValid = ({ typeset }, outcome) => 'result' in outcome && rtv.is(outcome.result, typeset);
const isRead = ({ entry }) => READS.includes(entry);
const converts = ({ entry, options }) => entry === 'form' || entry === 'convert' || options.convert;

function hasUnion(part) {
  if (part === 'ANY_OF' || part?.deep) return true;
  if (!Array.isArray(part) && part?.constructor !== Object) return false;
  const isType = (one) => Array.isArray(one) || /^[A-Z_]{3,}$/.test(typeof one === 'string' && one);
  return (
    (Array.isArray(part) && part.filter(isType).length > 1) || Object.values(part).some(hasUnion)
  );
}

const CORRECTIONS = [
  {
    name: 'wording',
    reason: 'Messages became more exact, and the params of a bound gained its measure.',
    explains: (difference) =>
      difference.release === '640e3ac' &&
      agreeOn(({ code, path, params }) => [code, path, { ...params, measure: 0 }], difference),
  },
  {
    name: 'blame in a union',
    reason:
      'A failed union named all its branches, or the wrong one. It names the one that was meant.',
    explains: (difference) => bothRefuse(difference) && hasUnion(difference.typeset),
  },
  {
    name: 'text past max',
    reason: 'Text past its max met regexes and formats, whose time a stranger could multiply.',
    explains: (difference) => bothRefuse(difference) && hasCode(difference.now, 'too_big'),
  },
  {
    name: 'causes',
    reason: 'A refusal that had no cause, or the wrong one, names it.',
    explains: (difference) => bothRefuse(difference) && hasCause(difference.now),
  },
  {
    name: 'the index that was sent',
    reason: 'A path counted the rows that were there, and so named no input of the form.',
    explains: (difference) =>
      difference.entry === 'form' &&
      agreeOn(
        ({ code, path }) => [code, path.filter((key) => typeof key === 'string')],
        difference,
      ),
  },
  {
    name: 'text with one reading',
    reason:
      'A listed value with space around it, an unticked tag and a list with indexes for keys were refused.',
    explains: (difference) =>
      isRead(difference) &&
      converts(difference) &&
      ['not_one_of', 'no_match', 'missing'].some((code) => hasCode(difference.then, code)) &&
      (issuesIn(difference.now)?.length ?? 0) <= issuesIn(difference.then).length,
  },
  {
    name: 'an invalid result',
    reason: 'A value operation gave a result that its typeset refuses.',
    explains: (difference) =>
      ['convert', 'withDefaults', 'clean'].includes(difference.entry) &&
      'result' in difference.now &&
      !isValid(difference, difference.then),
  },
  {
    name: 'a list within itself',
    reason:
      'convert wrapped a lone value in a recursive list, though a later branch reads it as it stands.',
    explains: (difference) =>
      difference.release === '640e3ac' &&
      difference.entry === 'convert' &&
      inspect(difference.typeset, { depth: 30 }).includes('REF') &&
      isValid(difference, difference.now),
  },
  {
    name: 'a default that fails',
    reason: 'withDefaults filled in a default that its own typeset refuses.',
    explains: ({ entry, typeset }) =>
      entry === 'withDefaults' && rtv.lint(typeset).some(({ code }) => code === 'invalid_default'),
  },
  {
    name: 'the branch that clean follows',
    reason: 'Among branches that compete, clean goes by the same one as a check and a read do.',
    explains: (difference) =>
      difference.release === '640e3ac' &&
      difference.entry === 'clean' &&
      hasUnion(difference.typeset) &&
      isValid(difference, difference.now),
  },
  {
    name: 'an output that fails',
    reason:
      'A read gave an output that its typeset refuses: a filled key against $names, or items made equal.',
    explains: (difference) =>
      isRead(difference) &&
      ['invalid_key', 'not_unique', 'ambiguous'].some(
        (code) => hasCode(difference.now, code) && !hasCode(difference.then, code),
      ),
  },
  {
    name: 'indexes for keys',
    reason:
      'An object with indexes for keys was taken as the one item of a list, and its rows were lost.',
    explains: ({ entry, form }) =>
      entry === 'form' && [...form.keys()].some((key) => /^\d+\b/.test(key)),
  },
  {
    name: 'two readers',
    reason: 'compileReader disagreed with reader.',
    explains: (difference) =>
      difference.entry === 'compileReader' &&
      isDeepStrictEqual(outcomeOf(difference.old.reader, difference), difference.now),
  },
  {
    name: 'a better guess',
    reason:
      'create and cast promise a valid value. Theirs keeps more of the input, and of the defaults.',
    explains: (difference) =>
      ['create', 'cast'].includes(difference.entry) && isValid(difference, difference.now),
  },
  {
    name: 'too deep in a branch that was not meant',
    reason: 'A default that needs itself ended a read, in a branch that the value could not take.',
    explains: (difference) => isRead(difference) && hasCode(difference.then, 'too_deep'),
  },
];

module.exports = { CORRECTIONS };
