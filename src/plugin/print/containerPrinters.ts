import { isPlainObject } from '../../predicate/objects';
import { KEEP_DRAFT } from '../../read/state/modes';
import type { Plan } from '../../read/state/Plan';
import { Field } from '../../read/steps/Field';
import type { DraftedFacts } from '../../read/steps/intersection';
import { array, type ArrayFacts, type TupleFacts } from '../../read/steps/lists';
import type { RecordFacts, ShapeFacts } from '../../read/steps/objects';
import * as scalars from '../../read/steps/scalars';
import { allStrings, string } from '../../read/steps/string';
import { REFUSES_FALSE, TAKES_INDEXES } from '../runtime/lists';
import { boundsOf, type Printing, rulesCode, siteCode, wordsCode } from './Printing';
import { callCode, imported, listCode, Unprintable } from './Printout';
import { shapeTestOf } from './scalarPrinters';
import { withinContainer, type Wrapping } from './Wrapping';

const modeOf = ({ showsDraft }: { readonly showsDraft: boolean }): number =>
  showsDraft ? KEEP_DRAFT : 0;

function printNames(names: Plan, printing: Printing): string {
  const before = printing.callCount;
  const code = printing.step(names, withinContainer({ messages: [], ofHeld: { messages: [] } }));
  if (printing.callCount > before) throw new Unprintable('a validator on the names of keys');
  return code;
}

export function printShape(facts: ShapeFacts, around: Wrapping, printing: Printing): string {
  const { site, keys, own, names } = facts;
  // With no patterns, every key that the shape does not name has the same field.
  const rest = facts.fieldPastShape?.(`${Object.keys(site.args?.$ ?? {})}?`)?.facts;
  const { out } = printing;
  if (site.args?.$ && !isPlainObject(site.args.$))
    throw new Unprintable('a shape that is an instance');
  if (facts.skipped.length > 0)
    throw new Unprintable(`a key with no typeset, "${facts.skipped[0]}"`);
  const inherited = own ? undefined : keys.find((key) => key in Object.prototype);
  if (inherited) throw new Unprintable(`the inherited key "${inherited}" in a shape without own`);

  const inner = withinContainer(around);
  const fields = facts.fields.map((field) => printing.field(field, inner));
  const start = [
    siteCode(out, site, around),
    listCode([out.value(keys), listCode(fields), own ? 1 : undefined]),
    modeOf(facts) || undefined,
    facts.expects && imported('exact'),
    shapeTestOf(facts),
  ];
  if (facts.namesAllKeys && !names && !printing.keepsUnknownKeys)
    return callCode('shape', ...start);
  if (facts.namesAllKeys && names) throw new Unprintable('$names without $rest');
  const others = [rest && printing.field(rest, inner), names && printNames(names, printing)];
  return callCode('openShape', ...start, ...others);
}

export function printRecord(facts: RecordFacts, around: Wrapping, printing: Printing): string {
  const { site, values } = facts;
  const { keyExp } = facts.rules;
  const { out } = printing;
  if (facts.valuesOrMaps) throw new Unprintable('a deep HASH_MAP');
  return callCode(
    'record',
    siteCode(out, site, around),
    values && printing.field(values, withinContainer(around)),
    modeOf(facts) || undefined,
    keyExp && listCode([out.regex(keyExp), wordsCode(out, site, 'keyExp', { key: '', keyExp })]),
  );
}

export function printArray(facts: ArrayFacts, around: Wrapping, printing: Printing): string {
  const { site, rules, item } = facts.list;
  const { out } = printing;
  const refusesFalse = item && !new Field(item).takes(false, printing.probe(0));
  return callCode(
    'list',
    siteCode(out, site, around),
    item && printing.field(item, withinContainer(around)),
    (item?.takesIndexes ? TAKES_INDEXES : 0) | (refusesFalse ? REFUSES_FALSE : 0),
    modeOf(facts.list),
    rulesCode(out, site, boundsOf(rules)),
    rules.max,
    facts.refuseRepeat && imported('distinct'),
  );
}

const PLAIN_SCALARS: readonly unknown[] = [
  string,
  allStrings,
  scalars.number,
  scalars.bigint,
  scalars.boolean,
  scalars.date,
  scalars.literal,
];

/** Of the types whose rules span their members, only a unique list of plain scalars is printed. */
export function printDrafted(
  { inner }: DraftedFacts,
  around: Wrapping,
  printing: Printing,
): string {
  const item = inner.make === array ? (inner.facts as ArrayFacts).list.item : undefined;
  if (item && PLAIN_SCALARS.includes(item.plan.make) && !item.defaultArgs)
    return printing.step(inner, around);
  if (inner.make === array) throw new Unprintable('a unique list of other than plain scalars');
  const { type } = (inner.facts as ShapeFacts).site;
  const causes: Record<string, string> = {
    ALL_OF: 'an intersection of other than plain shapes with different keys',
    ANY_OF: 'an exclusive union',
    HASH_MAP: 'a record with a min, a max or a length',
    SET: 'a SET',
    MAP: 'a MAP',
  };
  throw new Unprintable(causes[type] ?? '$patterns, or $names beside a shape');
}

export function printTuple(facts: TupleFacts, around: Wrapping, printing: Printing): string {
  const { site, rules, positions, item } = facts;
  const { out } = printing;
  const inner = withinContainer(around);
  const filledLength = (length: number): number =>
    positions[length]?.defaultArgs ? filledLength(length + 1) : length;
  return callCode(
    'tuple',
    siteCode(out, site, around),
    listCode(positions.map((position) => printing.field(position, inner))),
    listCode(positions.map((_, length) => filledLength(length))),
    modeOf(facts),
    rulesCode(out, site, boundsOf(rules)),
    rules.max,
    item && printing.field(item, inner),
  );
}
