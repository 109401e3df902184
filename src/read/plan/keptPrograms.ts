import type { Options } from '../../typeset/syntax/Typeset';
import type { Program } from '../perform';
import { planOf } from '../state/Plan';
import { faulty } from '../steps/rare';
import { Picture } from './Picture';
import { Planner } from './Planner';
import { programOf } from './programOf';
import { READING, type Work } from './Work';

const TOLERANT: Work = /*#__PURE__*/ Object.assign({}, READING, {
  faulty: (fault, sound) => planOf(faulty, { fault, sound }),
} satisfies Partial<Work>);

interface KeptProgram {
  readonly program: Program;
  readonly picture: Picture;
  /** The options that a plan depends on, as they were. */
  readonly options: Options;
}

/** `null` for a typeset that has been read once. Most of those are inline, and never come again. */
const kept = /*#__PURE__*/ new WeakMap<object, KeptProgram | null>();

function hasSameMembers(a: object | undefined, b: object | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  const [ours, theirs] = [Object.entries(a), Object.entries(b)];
  return (
    ours.length === theirs.length &&
    ours.every(([name, member], i) => name === theirs[i][0] && member === theirs[i][1])
  );
}

function plansAlike(a: Options, b: Options): boolean {
  return (
    a.exactShapes === b.exactShapes &&
    hasSameMembers(a.formats, b.formats) &&
    hasSameMembers(a.types, b.types)
  );
}

/** The program for one read. It is planned anew only if the typeset or its options are not what they were. */
export function programFor(typeset: unknown, given: Options): Program {
  const isKeepable = typeof typeset === 'object' && typeset !== null;
  const known = isKeepable ? kept.get(typeset) : undefined;
  if (known && plansAlike(known.options, given) && known.picture.isTrue()) return known.program;

  const { exactShapes, maxDepth, formats, types } = given;
  const options = {
    exactShapes,
    maxDepth,
    formats: formats && { ...formats },
    types: types && { ...types },
  };
  const program = programOf(Planner.tolerant(typeset, options, TOLERANT));
  if (isKeepable)
    kept.set(
      typeset,
      known === undefined ? null : { program, picture: new Picture([typeset]), options },
    );
  return program;
}
