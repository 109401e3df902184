import { transform } from 'esbuild';

/**
 * Internal members, commonest first. A user's minifier cannot know that they are internal, so the ES build
 * shortens them. None may be public, be looked up by its text, or be spelt out in generated code.
 */
export const INTERNAL_NAMES = `
  run change root union known data count named head start reads
  mode site rules inner qualifier facts scope alternatives room outer detail node item setup rest
  work culprit layout issueCount earlier traits isChanged isDone promise recalls defs
  fieldOf subject guide branches notebook reading showsDraft takes props refuse names returned
  linked threw fork failure intent filling nodes planOf childHas nodeHas readSettled passOn
  container failures make reach firstReason release hasList isShorthand family literals positions
  isKnown mayWait finish held isSnapshot customHops forget isOfKey isOfKind isOfType mismatchOf
  reason setAside slots tellsBranch defaultArgs isDrafted tree vacancies hasObject won copiedAs
  decoded fields fills hasTag namesAllKeys noteDraft outputOf prepares putDraft rank wordingOf
  isFaulty hasFailed nester ownTraitsOf under reshapings indexes argsPath digest breach callsUser
  decodes draftOf faults fieldOfPart hasWaited heldSlots knownDefault knownIntent knownNester
  knownUnsent listed passLimit pathFrom placeOf plan queue readStandIn toData toObject where
  withQualifier gate legs planning pushed readEntries settle sites transforms hasPathKeys
  blamesAll isOpenFor isPrepared isWhole operationRules enter branch seenAfter aside passes
  afterUndecided copyOfSlots draftSoFar drafters expects failureInUnion fieldPastShape findGuide
  forObjects hasCoding hasLastResort isFilledBy isInUse joins kinds knownFork leave leaves notesOf
  ofNode ofScope originOf origins planOfSoleType planOfTypeset plans preferPassing readBy
  readMeant routeOf slot solePresent threads typesUnder unknownKeysOf valuesOrMaps withDraft
  withValidator within word isBlankAbsent isPush field isByTag isTag judgesOutput leadsTo
  pathAsSent shut takeOtherFields takesIndexes typeHas unmet withAdditions faulty clashed
  keepsCopies callsWithin hold identities nonEmpty seenBefore sharedPlans after afterSole among
  askFormat candidatesFor convertsText draftLater fieldOfTag filledBy hasMessage isDirect isFull
  isIndexed isPlainText isWrapper knownGuide knownLeaves knownOutlines locate made mayBeAbsent
  messageOf narrow nest nestAnyhow nestDirectly outlines pages plainKeys planOfList planOfPatterns
  queueUp readAbsent readDefault readName refuseRepeat refusesClash reused review routes skipped
  spelt stepOf takeOutcome takeSnapshot taken takesConverted teller tidies tidying tolerant unsent
  unsentValue withCoding fieldRules keepsDefault pathGuardOf customState trustsCustom hasValidator
  wordings hop recurse result visit builds meant isEnough goal errorFor hops refuseAsTooDeep
  consults errorOf hasAlternatives isImplied meantIndex mergeMvv question answer checkSelf
  consultsBefore cursor explainUnion explains forks sound stepsBefore stopped fault isCutShort
  stopsForNow toError meantBranch isUndecided refusals
  leavesToPreprocess flaws words trail blamed grounds throttle branchOf
`.match(/\w+/g);

const LETTERS = [...'etnrsioucaldfphmgbvkwjqxzETNRSIOUCALDFPHMGBVKWJQXZ'];
const SHORT = [
  ...LETTERS,
  ...[...'ETNRSIOUC'].flatMap((first) => LETTERS.map((next) => first + next)),
];

/** A Rollup plugin for the ES build. Node's build keeps the names, for stack traces and profiles. */
export const shortNames = () => ({
  name: 'short-names',
  async renderChunk(source, { name }) {
    if (name === 'lodash') return null;
    return transform(source, {
      mangleProps: new RegExp(`^(?:${INTERNAL_NAMES.join('|')})$`),
      mangleCache: Object.fromEntries(INTERNAL_NAMES.map((long, i) => [long, SHORT[i]])),
      sourcemap: true,
    });
  },
});
