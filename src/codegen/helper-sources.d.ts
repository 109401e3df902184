declare module 'helper-sources' {
  /** Each top-level declaration of `helpers.ts`, in order, and the others that it mentions. */
  const sources: Readonly<
    Record<string, { readonly code: string; readonly uses: readonly string[] }>
  >;
  export default sources;
}
