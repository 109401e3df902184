import type { Site } from '../../read/state/Site';
import type { List } from '../../typeset/syntax/parts';

/** What the issues of a type take over from the wrappers around it. A read works this out from each failure. */
export interface Wrapping {
  /** Their `message` arguments, nearest first. */
  readonly messages: List;
  /** The list of types of which this is one. */
  readonly list?: unknown;
  /** Where outputs are held back: the wrapping of what fails only once they are made. */
  readonly ofHeld?: Wrapping | undefined;
}

export const UNWRAPPED: Wrapping = { messages: [] };

export function messagesAt({ args }: Site, { messages }: Wrapping): List {
  return args?.message === undefined ? messages : [args.message, ...messages];
}

/** For a typeset that a wrapper hands its own value to. */
export function withinWrapper(site: Site, around: Wrapping): Wrapping {
  const list = site.type === 'ANY_OF' && site.args === undefined ? site.typeset : undefined;
  return { messages: messagesAt(site, around), list, ofHeld: around.ofHeld };
}

export function withinContainer({ ofHeld }: Wrapping): Wrapping {
  return { messages: [], ofHeld: ofHeld && UNWRAPPED };
}
