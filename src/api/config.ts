// The build replaces this with the version in package.json.
declare const __VERSION__: string;

/** The library's version. */
export const version: string = __VERSION__;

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
