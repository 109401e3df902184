// Babel only strips types.
module.exports = {
  presets: [
    ['@babel/preset-typescript', { allowDeclareFields: true, onlyRemoveTypeImports: true }],
  ],
};
