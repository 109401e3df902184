import { entryOf } from '../../predicate/entryOf';
import { glimpse } from '../../typeset/syntax/print';
import type { Zone } from './dates';

const DAY = 86_400_000;

/** Making a formatter takes longer than most reads, and a program uses few zones. */
const MAX_ZONES = 64;
const zones = /*#__PURE__*/ new Map<string, Zone>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    throw new Error(`Invalid option timeZone: ${glimpse(timeZone)} is no IANA time zone`, {
      cause,
    });
  }
}

function createZone(name: string): Zone {
  const formatter = formatterFor(name);
  function offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(formatter.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * ((+hours * 60 + +minutes) * 60 + +seconds);
  }
  // Around a change of the clocks, the offsets before and after it each give a candidate.
  return (clock) => {
    const candidates = [clock - DAY, clock + DAY].map((near) => clock - offsetAt(near));
    const instants = candidates.filter((instant) => instant + offsetAt(instant) === clock);
    return instants.length > 0 ? Math.min(...instants) : NaN;
  };
}

/** The zone with an IANA name. A time that happens twice in it is the earlier. */
export function zoneNamed(name: string): Zone {
  if (zones.size > MAX_ZONES) zones.clear();
  return entryOf(zones, name, () => createZone(name));
}
