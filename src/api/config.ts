/** The library's version. */
export const version = '__VERSION__' as string;

let enabled = true;

/**
 * The one global setting. While `enabled` is false, `check`, `verify` and `assert` pass everything.
 * @example rtv.config.enabled && rtv.verify(body, order);
 */
export const config: { enabled: boolean } = {
  get enabled() {
    return enabled;
  },
  set enabled(value) {
    enabled = Boolean(value);
  },
};
