import { is } from 'rtv-ts';
import { DRAFT, type Draft } from './Draft';

// Each entry of the tab's history holds its draft, so a reload or Back loses nothing. The address has a
// link only while that link is what the page shows.

/** Browsers limit how often a page may change its history. */
const PAUSE_MS = 200;

let timer: number | undefined;

const bareAddress = (): string => location.pathname + location.search;

export function recalledDraft(): Draft | undefined {
  clearTimeout(timer);
  const state: unknown = history.state;
  return is(state, DRAFT) ? state : undefined;
}

export function remember(draft: Draft, address = bareAddress()): void {
  clearTimeout(timer);
  history.replaceState(draft, '', address);
}

export function rememberSoon(draft: Draft): void {
  clearTimeout(timer);
  timer = setTimeout(() => remember(draft), PAUSE_MS);
}

/** Starts a new entry, so that Back leads to the draft that is left. */
export function moveOn(left: Draft, next: Draft): void {
  remember(left);
  history.pushState(next, '', bareAddress());
}
