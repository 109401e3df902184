import { transform } from 'esbuild';

/**
 * Internal members, commonest first. A user's minifier cannot know that they are internal, so the ES build
 * shortens them. None may be public, be looked up by its text, or be spelt out in generated code.
 */
export const INTERNAL_NAMES = `
  rules node item isChanged setup mayWait keepsCopies callsWithin finish qualifier earlier branches mode site refuse inner room scope detail rest alternatives
  facts outer culprit defs issueCount layout work promise names recalls returned threw enter
  fieldOf fork passOn recurse result traits visit notebook reading showsDraft branch container
  failure failures intent isShorthand linked subject guide props builds filling make meant nodes
  planOf reach childHas family firstReason held isEnough isSnapshot literals nodeHas positions
  argsPath customHops digest forget goal hold isOfKey isOfKind isOfType mismatchOf reason release
  setAside slots tellsBranch copiedAs decoded defaultArgs errorFor fields fills hasList hasTag hops
  isDrafted namesAllKeys noteDraft outputOf prepares putDraft rank refuseAsTooDeep seenAfter tree
  vacancies wordingOf aside breach callsUser consults decodes draftOf errorOf faults fieldOfPart
  hasAlternatives hasObject hasWaited heldSlots identities isFaulty isImplied knownDefault
  knownIntent knownNester knownUnsent listed meantIndex mergeMvv nonEmpty passLimit passes pathFrom
  placeOf plan question queue readStandIn seenBefore toData toObject where withQualifier
  afterUndecided answer checkSelf consultsBefore copyOfSlots cursor customState draftSoFar drafters
  expects explainUnion explains failureInUnion fieldPastShape findGuide forObjects forks gate
  hasCoding hasFailed hasLastResort isFilledBy isInUse joins kinds knownFork leave leaves legs
  nester notesOf ofNode ofScope originOf origins ownTraitsOf planOfSoleType planOfTypeset planning
  plans preferPassing pushed readBy readEntries readMeant routeOf settle sharedPlans sites slot
  solePresent sound stepsBefore stopped threads transforms typesUnder under unknownKeysOf
  valuesOrMaps withDraft withValidator within word after afterSole among askFormat candidatesFor
  clashed convertsText draftLater fault fieldOfTag filledBy hasMessage hasPathKeys isBlankAbsent
  isCutShort isDirect isFull isIndexed isPlainText isPush isWrapper knownGuide knownLeaves
  knownOutlines locate made mayBeAbsent messageOf narrow nest nestAnyhow nestDirectly outlines
  pages plainKeys planOfList planOfPatterns queueUp readAbsent readDefault readName refuseRepeat
  refusesClash reused review routes skipped spelt stepOf stopsForNow takeOutcome takeSnapshot taken
  takesConverted takesText takesWhole teller tidies tidying toError toList tolerant trustsCustom
  unsent unsentValue withCoding hasValidator meantBranch wordings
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
