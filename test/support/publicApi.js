const { join } = require('node:path');
const ts = require('typescript');

const ENTRIES = [
  '',
  'builder',
  'codegen',
  'json-schema',
  'locales',
  'plugin',
  'read',
  'template',
  'testing',
  'value',
];
const FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** Every export of the built declarations, as `{ entry, name, signature, options }`. */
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

  /** The keys of each parameter that holds options or a type's arguments. */
  function optionsOf(symbol) {
    const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const keys = signatures
      .flatMap(({ parameters }) => parameters)
      .filter(({ name }) => /^(options|given|args|rest)$/.test(name))
      .flatMap((parameter) => keysOf(checker.getTypeOfSymbol(parameter)));
    return [...new Set(keys)].sort();
  }

  function keysOf(type) {
    const known = checker.getBaseConstraintOfType(type) ?? type;
    if (known.isUnionOrIntersection()) return known.types.flatMap(keysOf);
    if (checker.isTupleType(known)) return checker.getTypeArguments(known).flatMap(keysOf);
    return known.flags & ts.TypeFlags.Object ? known.getProperties().map(({ name }) => name) : [];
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
          // Later, as the order in which the checker meets types shows in how it prints a union.
          get options() {
            return symbol.flags & ts.SymbolFlags.Value ? optionsOf(symbol) : [];
          },
        };
      }),
  );
}

module.exports = { publicApi };
