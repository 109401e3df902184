import type { Plan } from '../../read/state/Plan';
import type { Site } from '../../read/state/Site';
import type { PreprocessedFacts } from '../../read/steps/additions';
import type { CodedFacts } from '../../read/steps/coded';
import type { RefinedFacts } from '../../read/steps/refined';
import type { WrapperFacts } from '../../read/steps/wrappers';
import { type Qualifier, REQUIRED, TRUTHY } from '../../typeset/syntax/qualifiers';
import type { Printing } from './Printing';
import { callCode, listCode, Unprintable } from './Printout';
import { withinWrapper, type Wrapping } from './Wrapping';

type WrapperPrinter<Facts> = (facts: Facts, around: Wrapping, printing: Printing) => string;

export const printAdmitting: WrapperPrinter<WrapperFacts & { qualifier: Qualifier }> = (
  { inner, qualifier },
  around,
  printing,
) => {
  if (qualifier === TRUTHY) throw new Unprintable('the qualifier TRUTHY');
  return callCode('admitting', printing.out.value(qualifier), printing.step(inner, around));
};

export const printThrough: WrapperPrinter<WrapperFacts & { site: Site }> = (
  { inner, site },
  around,
  printing,
) => printing.step(inner, withinWrapper(site, around));

export const printAllStrings: WrapperPrinter<{ site: Site; branches: readonly Plan[] }> = (
  { site, branches },
  around,
  printing,
) =>
  callCode(
    'allTexts',
    listCode(branches.map((branch) => printing.step(branch, withinWrapper(site, around)))),
  );

export const printHoldingBack: WrapperPrinter<WrapperFacts> = ({ inner }, around, printing) =>
  callCode('holdingBack', printing.step(inner, { ...around, ofHeld: around.ofHeld ?? around }));

export const printRefined: WrapperPrinter<RefinedFacts> = (
  { inner, sites: [site] },
  around,
  printing,
) =>
  callCode(
    'refined',
    printing.step(inner, around),
    printing.caller(site, around, site.typeset),
    printing.out.value(site.typeset),
  );

export const printCoded: WrapperPrinter<CodedFacts> = (facts, around, printing) => {
  const { site, codec, decoded, transform, pipe } = facts;
  const { out } = printing;
  const late = around.ofHeld ?? around;
  const changeBy = (change: string): string =>
    callCode('transforming', printing.caller(site, late, site.args), change);
  const stages = [
    codec && changeBy(`v=>${out.value(codec)}.decode(v)`),
    decoded && callCode('decoding', printing.step(decoded(), { ...late, ofHeld: late })),
    transform && changeBy(out.value(transform)),
    pipe && callCode('piping', printing.field(pipe.facts, late)),
  ];
  return callCode(
    'coded',
    printing.step(facts.inner, around),
    listCode(stages.filter(Boolean)),
    ...(site.qualifier === REQUIRED ? [] : [out.value(site.qualifier), +facts.isWrapper]),
  );
};

export const printConverted: WrapperPrinter<WrapperFacts & { convert: boolean }> = (
  { inner, convert },
  around,
  printing,
) => callCode('withConvert', `${convert}`, printing.step(inner, around));

export const printPreprocessed: WrapperPrinter<PreprocessedFacts> = (
  { site, change, field },
  around,
  printing,
) =>
  callCode(
    'preprocessed',
    printing.caller(site, around, site.args),
    printing.out.value(change),
    printing.field(field, around),
  );

export const printFallback: WrapperPrinter<WrapperFacts & { fallback: unknown }> = (
  { inner, fallback },
  around,
  printing,
) => callCode('withFallback', printing.out.maker(fallback), printing.step(inner, around));
