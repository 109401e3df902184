const { join } = require('node:path');
const ts = require('typescript');

const ENTRIES = [
  '',
  'builder',
  'codegen',
  'json-schema',
  'locales',
  'read',
  'template',
  'testing',
  'value',
];
const FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** Every export of the built declarations, as `{ entry, name, isValue, signature }`. */
function publicApi() {
  const files = ENTRIES.map((entry) => join(__dirname, '../../dist/types', entry, 'index.d.ts'));
  const program = ts.createProgram(files, {
    strict: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  });
  const checker = program.getTypeChecker();
  const print = (type) => checker.typeToString(type, undefined, FLAGS);
  const memberLine = (member) =>
    `\n    ${member.name.replace(/@\d+$/, '')}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${print(checker.getTypeOfSymbol(member))}`;

  function signatureOf(symbol) {
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
      return checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
        .map(memberLine)
        .join('');
    }
    if (symbol.flags & ts.SymbolFlags.Value) return print(checker.getTypeOfSymbol(symbol));
    // What a type alias comes to is pinned by the type tests.
    return `<${symbol.declarations[0].typeParameters?.map(({ name }) => name.text) ?? ''}>`;
  }

  return ENTRIES.flatMap((entry, i) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i])))
      .map((exported) => {
        const symbol =
          exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        return {
          entry: entry ? `rtv-ts/${entry}` : 'rtv-ts',
          name: exported.name,
          signature: signatureOf(symbol),
        };
      }),
  );
}

module.exports = { publicApi };
