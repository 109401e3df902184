/** Each key, as the build has named it. The ES build shortens internal names, but not those within text. */
function namesOf<Key extends string>(keys: Record<Key, 0>): Record<Key, string> {
  return Object.fromEntries(Object.keys(keys).map((key) => [key, key])) as Record<Key, string>;
}

/** The members of the steps' state that generated code uses. */
export const MEMBER = /*#__PURE__*/ namesOf({
  change: 0,
  depth: 0,
  draft: 0,
  draftSoFar: 0,
  earlier: 0,
  failure: 0,
  gate: 0,
  hasWaited: 0,
  input: 0,
  notebook: 0,
  parent: 0,
  finish: 0,
  held: 0,
  isChanged: 0,
  isDone: 0,
  keepsCopies: 0,
  legs: 0,
  promise: 0,
  read: 0,
  reading: 0,
  slot: 0,
  run: 0,
  take: 0,
});
