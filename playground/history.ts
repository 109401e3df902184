import { is } from 'rtv-ts';
import { DRAFT, type Draft } from './Draft';

// Each entry of the tab's history holds its draft, so a reload or Back loses nothing. The address has a
// link only while that link is what the page shows.

/** Safari lets a page change its history 100 times in ten seconds. */
const PAUSE_MS = 120;

let isPausing = false;
let unsaved: Draft | undefined;

const bareAddress = (): string => location.pathname + location.search;

export function recalledDraft(): Draft | undefined {
  const state: unknown = history.state;
  return is(state, DRAFT) ? state : undefined;
}

export function remember(draft: Draft, address = bareAddress()): void {
  unsaved = undefined;
  history.replaceState(draft, '', address);
}

/** At once, or else when the pause since the last time ends. */
export function rememberSoon(draft: Draft): void {
  unsaved = draft;
  if (isPausing) return;
  remember(draft);
  isPausing = true;
  setTimeout(() => {
    isPausing = false;
    if (unsaved) rememberSoon(unsaved);
  }, PAUSE_MS);
}

/** Starts a new entry, so that Back leads to the draft that is left. */
export function moveOn(left: Draft, next: Draft): void {
  remember(left);
  history.pushState(next, '', bareAddress());
}
