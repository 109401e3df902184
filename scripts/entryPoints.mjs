/** The root and the plugin also have a default export, as `import rtv from` needs. */
const withDefault = (hasOne, from) => (hasOne ? `export * as default from '${from}';\n` : '');

/**
 * Adds the thin files around each entry of the CommonJS build: an ES module for Node that
 * re-exports it, so that `import` and `require` share one instance, and declarations for `import`.
 */
export function nodeWrappers(suffix) {
  return {
    name: 'node-wrappers',
    generateBundle(_options, bundle) {
      for (const { isEntry, name, fileName, exports } of Object.values(bundle)) {
        if (!isEntry || name === 'plugin-child' || name === 'plugin-loader') continue;
        const isRoot = name === 'rtv';
        const hasDefault = isRoot || name === 'plugin';
        // An export may be named by a reserved word, such as `enum`, which a variable may not.
        const source =
          `import entry from './${fileName}';\n` +
          `const { ${exports.map((name) => `${name}: $${name}`).join(', ')} } = entry;\n` +
          `export { ${exports.map((name) => `$${name} as ${name}`).join(', ')} };\n` +
          (hasDefault ? 'export default entry;\n' : '');
        this.emitFile({ type: 'asset', fileName: `${name}${suffix}.node.mjs`, source });
        // Only printed code imports the plugin's other entries.
        if (suffix || name.startsWith('plugin-')) continue;
        const types = `./types/${isRoot ? '' : `${name}/`}index.js`;
        const declarations = `export * from '${types}';\n${withDefault(hasDefault, types)}`;
        this.emitFile({ type: 'asset', fileName: `${name}.d.mts`, source: declarations });
      }
    },
  };
}

/** Wraps the root entry of an ES build in a file that adds the default export. */
export function rootWrapper(suffix) {
  return {
    name: 'root-wrapper',
    generateBundle() {
      const from = `./chunks/index${suffix}.mjs`;
      const source = `export * from '${from}';\n${withDefault(true, from)}`;
      this.emitFile({ type: 'asset', fileName: `rtv${suffix}.mjs`, source });
    },
  };
}
