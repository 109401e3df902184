import { kindOf } from '../../predicate/kindOf';
import { CONVERT, FROM_BROWSER, PREPARE, QUIET } from '../../read/state/modes';
import { failureOf } from '../../read/state/Outcome';
import type { Site } from '../../read/state/Site';
import type { TagFacts } from '../../read/steps/candidates';
import { Field } from '../../read/steps/Field';
import { intentInRead } from '../../read/steps/intent';
import { literal } from '../../read/steps/scalars';
import { string, type StringFacts } from '../../read/steps/string';
import type { ChoiceFacts } from '../../read/steps/union';
import { describeBranches } from '../../result/describe';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { findIntent, meantBy } from '../../typeset/tree/meant';
import { mismatchCode, type Printing, siteCode, wordsCode } from './Printing';
import { callCode, listCode, Unprintable } from './Printout';
import { messagesAt, UNWRAPPED, withinWrapper, type Wrapping } from './Wrapping';

const PRIMITIVES = [undefined, null, 'text', 1, BigInt(1), true, Symbol()];

/** One value of each kind that a printed type may be for. */
const samples = (): unknown[] => [
  ...PRIMITIVES,
  {},
  [],
  new Date(0),
  new Blob([]),
  new Error(),
  /./,
];

/** The branches that are for each kind of object. */
function branchesByKind({ blame }: ChoiceFacts): Map<unknown, number[]> {
  const byKind = new Map<unknown, number[]>();
  blame().leaves.forEach((leaves, i) => {
    for (const kind of new Set(leaves.flatMap(({ kinds }) => kinds)))
      byKind.set(kind, [...(byKind.get(kind) ?? []), i]);
  });
  for (const kind of [undefined, ...PRIMITIVES.map(kindOf)]) byKind.delete(kind);
  return byKind;
}

/** Whether any object carries the tag of one branch at most, however that is converted or filled. */
function tellsApart(
  facts: ChoiceFacts,
  tag: TagFacts,
  branches: number[],
  printing: Printing,
): boolean {
  const values = branches.flatMap((i) => tag.values[i] ?? [undefined]);
  const isPlain = (i: number): boolean => {
    const plan = tag.fields[i]?.plan;
    return (
      plan?.make === literal || (plan?.make === string && !(plan.facts as StringFacts).tidying)
    );
  };
  const isLeftOut = (i: number): boolean => {
    const at = printing.probe(PREPARE | CONVERT | FROM_BROWSER | QUIET);
    const field = tag.fields[i];
    return !!field && !failureOf(new Field(field).step(undefined, at, tag.key));
  };
  const isMeant = (i: number): boolean =>
    !!tag.values[i]?.every((value) => findIntent({ [tag.key]: value }, facts.blame()) === i);
  return (
    branches.every((i) => isPlain(i) && isMeant(i)) &&
    values.every(
      (one) => typeof one === typeof values[0] && `${one}`.trim() === `${one}` && one !== '',
    ) &&
    branches.filter(isLeftOut).length <= 1
  );
}

/** Undefined if no two branches are for one kind of object. */
function printTagging(facts: ChoiceFacts, inner: Wrapping, printing: Printing): string | undefined {
  const { out } = printing;
  const contested = [...branchesByKind(facts)].filter(([, branches]) => branches.length > 1);
  if (contested.length === 0) return undefined;
  const [[kind, branches], other] = contested;
  const tag = facts.tag();
  const unmet = findIntent({}, facts.blame(), {
    isOfKind: (one, { kinds }) => kinds.includes(one),
    hasTag: () => false,
  });
  const isTagged = kind === 'object' && !other && tag && typeof unmet !== 'number';
  if (!isTagged || unmet[0].key !== tag.key || !tellsApart(facts, tag, branches, printing))
    throw new Unprintable('a union of objects or lists that no one plain tag tells apart');

  const oneOf = [...new Set(unmet.flatMap(({ literals }) => literals))].filter(
    (one) => one !== undefined,
  );
  const site: Site = {
    typeset: ['LITERAL', { oneOf }],
    qualifier: REQUIRED,
    type: 'ANY',
    args: { oneOf, message: facts.blame().messageOf(unmet) },
  };
  return callCode(
    'byTag',
    out.value(tag.key),
    out.value(tag.values),
    listCode(tag.fields.map((field) => field && printing.field(field, UNWRAPPED))),
    siteCode(out, site, { messages: inner.messages }, null),
    wordsCode(out, site, 'oneOf', oneOf, [tag.key]),
  );
}

function intentsOf(facts: ChoiceFacts, printing: Printing): Record<string, number> {
  const intents = samples().map((value): [string, number] => [
    kindOf(value),
    meantBy(findIntent(value, facts.blame())),
  ]);
  intents.push(['text', meantBy(intentInRead(facts, 'text', printing.probe(PREPARE | CONVERT)))]);
  return Object.fromEntries(intents.filter(([, index]) => index >= 0));
}

/** A branch that is tried a second time would call its functions again. */
function assertCallsOnce(facts: ChoiceFacts, index: number): void {
  const { values } = facts.tag() ?? {};
  const competes = (sorts: number, earlier: number): boolean =>
    earlier < index && (sorts & facts.takes[index]) !== 0 && !(values?.[earlier] && values[index]);
  const takesAnyKind = facts.blame().leaves[index].some(({ kinds }) => kinds[0] === undefined);
  if (takesAnyKind || facts.takesConverted.some(competes))
    throw new Unprintable('a function in a branch of a union that competes with another');
}

export function printUnion(facts: ChoiceFacts, around: Wrapping, printing: Printing): string {
  const { site, branches } = facts;
  const { out } = printing;
  const blame = facts.blame();
  if (facts.tellsBranch) throw new Unprintable('a validator after a list of several types');
  if (blame.blame !== undefined) throw new Unprintable('a union with the argument blame');
  const inner = withinWrapper(site, around);
  if (blame.solePresent === 0) {
    const read = printing.step(branches[0], inner);
    return callCode('handedOn', mismatchCode(out, site.typeset), read, branches[1] && 1);
  }

  const steps = branches.map((branch, index) => {
    const before = printing.callCount;
    const code = printing.step(branch, inner);
    if (printing.callCount > before) assertCallsOnce(facts, index);
    return code;
  });
  const outer = messagesAt(site, around);
  const messages = site.args ? [...outer, blame.message] : [blame.message, ...outer];
  return callCode(
    'choice',
    siteCode(
      out,
      site,
      around,
      describeBranches(true, blame),
      messages.filter((one) => one !== undefined),
    ),
    out.value(describeBranches(undefined, blame)),
    listCode(steps),
    out.value(facts.takes),
    out.value(facts.takesConverted),
    out.value(intentsOf(facts, printing)),
    printTagging(facts, inner, printing),
  );
}
