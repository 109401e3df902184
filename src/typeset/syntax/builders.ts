/**
 * The name of the builder that a function is, such as `t.string`. Each has that in its source, since a mark that
 * was set on it at import would keep it in every bundle.
 */
export function builderNameOf(part: unknown): string | undefined {
  if (typeof part !== 'function') return undefined;
  return /["'`](t\.\w+)\(\)["'`]/.exec(Function.prototype.toString.call(part))?.[1];
}

export const uncalledBuilder = (name: string): string =>
  `${name} is a builder; call it, as ${name}()`;
