/** Over a year, and no whole number of any smaller unit, so that every part of a date differs. */
const SHIFT_MS = (((400 * 24 + 5) * 60 + 7) * 60 + 11) * 1000 + 13;

/** Does something as if it were much later, in another time zone. */
export async function withClockShifted<Result>(work: () => Promise<Result>): Promise<Result> {
  const RealDate = Date;
  const { TZ: zone } = process.env;
  process.env.TZ = new Date(0).getTimezoneOffset() > 0 ? 'Asia/Kathmandu' : 'America/St_Johns';
  const now = (): number => RealDate.now() + SHIFT_MS;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, given, newTarget) =>
      Reflect.construct(target, given.length > 0 ? given : [now()], newTarget),
    apply: () => new RealDate(now()).toString(),
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  });
  try {
    return await work();
  } finally {
    globalThis.Date = RealDate;
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  }
}
