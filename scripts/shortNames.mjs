import { transform } from 'esbuild';

/**
 * Internal members, commonest first. A user's minifier cannot know that they are internal, so the ES build
 * shortens them. None may be public, be looked up by its text, or be spelt out in generated code.
 */
export const INTERNAL_NAMES = `
  mode site rules run inner qualifier facts alternatives scope outer room detail node setup work
  item culprit layout issueCount earlier change traits recalls isChanged isDone subject isUndecided
  union guide notebook data start fieldOf rest promise branches reading showsDraft props known
  firstReason root takes returned linked failure filling nodes container count named head reads defs
  refuse names threw fork intent planOf childHas nodeHas readSettled passOn failures make reach
  release hasList isShorthand family literals positions isKnown mayWait finish held isSnapshot
  customHops forget isOfKey isOfKind isOfType mismatchOf reason setAside slots tellsBranch
  defaultArgs isDrafted tree vacancies hasObject won copiedAs decoded fields fills hasTag
  namesAllKeys noteDraft outputOf prepares putDraft rank wordingOf isFaulty hasFailed nester
  ownTraitsOf under reshapings indexes argsPath digest breach callsUser decodes draftOf faults
  fieldOfPart hasWaited heldSlots knownDefault knownIntent knownNester knownUnsent listed passLimit
  pathFrom placeOf plan queue readStandIn toData toObject where withQualifier gate legs planning
  pushed readEntries settle sites transforms hasPathKeys blamesAll isOpenFor isPrepared isWhole
  operationRules enter branch seenAfter aside passes afterUndecided copyOfSlots draftSoFar drafters
  expects failureInUnion fieldPastShape findGuide forObjects hasCoding hasLastResort isFilledBy
  isInUse joins kinds knownFork leave leaves notesOf ofNode ofScope originOf origins planOfSoleType
  planOfTypeset plans preferPassing readBy readMeant routeOf slot solePresent threads typesUnder
  unknownKeysOf valuesOrMaps withDraft withValidator within word isBlankAbsent isPush field isByTag
  isTag judgesOutput leadsTo pathAsSent shut takeOtherFields takesIndexes typeHas unmet
  withAdditions faulty clashed keepsCopies callsWithin hold identities nonEmpty seenBefore
  sharedPlans after afterSole among askFormat candidatesFor convertsText draftLater fieldOfTag
  filledBy hasMessage isDirect isFull isIndexed isPlainText isWrapper knownGuide knownLeaves
  knownOutlines locate made mayBeAbsent messageOf narrow nest nestAnyhow nestDirectly outlines pages
  plainKeys planOfList planOfPatterns queueUp readAbsent readDefault readName refuseRepeat
  refusesClash reused review routes skipped spelt stepOf takeOutcome takeSnapshot taken
  takesConverted teller tidies tidying tolerant unsent unsentValue withCoding fieldRules
  keepsDefault customState trustsCustom hasValidator wordings hop recurse result visit builds meant
  isEnough goal errorFor hops refuseAsTooDeep consults errorOf hasAlternatives isImplied meantIndex
  mergeMvv question answer checkSelf consultsBefore cursor explainUnion explains forks sound
  stepsBefore stopped fault isCutShort stopsForNow toError meantBranch refusals leavesToPreprocess
  flaws words trail blamed grounds throttle branchOf isUnion tagKey forTag numberPushed
  pieces allows sizes put
`.match(/\w+/g);

const LETTERS = [...'etnrsioucaldfphmgbvkwjqxzETNRSIOUCALDFPHMGBVKWJQXZ'];
/** Names of two letters that the source has, or that it may ask of a user's value. */
const TAKEN = 'as at do gt id if in io ip is js lt of on to ts up'.split(' ');
/** Pairs of the commonest letters compress best. */
const PAIRS = LETTERS.slice(0, 21).flatMap((letter, i) =>
  LETTERS.slice(0, i + 1).flatMap((other) => [letter + other, other + letter]),
);
const SHORT = [...new Set([...LETTERS, ...PAIRS])].filter((name) => !TAKEN.includes(name));

function assertNoClash(source) {
  const clash = [...source.matchAll(/[\w)\]?]\.([a-z]{2})\b/g)].find(([, name]) =>
    SHORT.includes(name),
  );
  if (clash) throw new Error(`Add "${clash[1]}" to TAKEN: the source has a member of that name`);
}

/** A Rollup plugin for the ES build. Node's build keeps the names, for stack traces and profiles. */
export const shortNames = () => ({
  name: 'short-names',
  async renderChunk(source, { name }) {
    if (name === 'lodash') return null;
    assertNoClash(source);
    return transform(source, {
      mangleProps: new RegExp(`^(?:${INTERNAL_NAMES.join('|')})$`),
      mangleCache: Object.fromEntries(INTERNAL_NAMES.map((long, i) => [long, SHORT[i]])),
      sourcemap: true,
    });
  },
});
