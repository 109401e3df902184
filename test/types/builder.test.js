const { mkdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { inspect } = require('node:util');
const rtv = require('rtv-ts');
const t = require('rtv-ts/builder');
const ts = require('typescript');

const folder = join(__dirname, '../../build/builder');
const HEAD = "import * as rtv from 'rtv-ts';\nimport * as t from 'rtv-ts/builder';\n";
const run = (source) => new Function('t', 'rtv', `return ${source}`)(t, rtv);

let file;
let version = 0;
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '0',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    skipLibCheck: true,
    types: [],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Opens some lines in the editor, and returns the place of the `¦` in them. */
function open(source) {
  mkdirSync(folder, { recursive: true });
  file = join(folder, `case${version++}.mts`);
  writeFileSync(file, HEAD + source.replace('¦', ''));
  return HEAD.length + source.indexOf('¦');
}

function errorsIn(source) {
  open(source);
  return service.getSemanticDiagnostics(file).map(({ messageText, start, file: parsed }) => ({
    line: parsed.text.split('\n')[parsed.getLineAndCharacterOfPosition(start).line],
    text: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

describe('in the editor', () => {
  test.each([
    ['t.string({ ¦ })', ['min', 'exp', 'format', 'trim', 'default', 'message']],
    ['t.int({ min: 1, ¦ })', ['max', 'gt', 'multipleOf', 'oneOf']],
    ['t.object({ a: t.date({ ¦ }) })', ['min', 'max']],
    ['t.object({}, { ¦ })', ['exact', '$rest']],
    ['t.array(t.int(), { ¦ })', ['min', 'unique']],
    ['t.file({ ¦ })', ['mime']],
    ['t.refine(t.int(), Boolean, { ¦ })', ['message', 'path', 'needs', 'on']],
    ['t.optional(t.int(), { ¦ })', ['default', 'fallback', 'convert', 'pipe', 'preprocess']],
    ['t.transform(t.int(), String, { ¦ })', ['message']],
  ])('%s completes, with a line for each', (source, some) => {
    const at = open(source);
    const names = service.getCompletionsAtPosition(file, at, {}).entries.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(some));
    const isBare = (name) =>
      !service.getCompletionEntryDetails(file, at, name).documentation.length;
    expect(names.filter(isBare)).toEqual([]);
  });

  test('formats complete, and the argument says what each is', () => {
    let at = open("t.string({ format: '¦' })");
    const names = service.getCompletionsAtPosition(file, at, {}).entries.map(({ name }) => name);
    expect(names).toHaveLength(24);
    at = open("t.string({ for¦mat: 'url' })");
    const text = ts.displayPartsToString(service.getQuickInfoAtPosition(file, at).documentation);
    expect(names.filter((name) => !text.includes(`- \`${name}\`: `))).toEqual([]);
  });

  test.each([
    ['Infer', '{ a: number; b: [string, ...string[]]; c?: "x" | undefined; }'],
    ['Input', '{ b: [string, ...string[]]; a?: number | undefined; c?: "x" | undefined; }'],
  ])('%s reads as a plain type', (side, expected) => {
    const at = open(`const s = t.object({
      a: t.int({ default: 1 }), b: t.array(t.string(), { min: 1 }), c: t.optional(t.literal('x')) });
      type ¦S = t.${side}<typeof s>;`);
    const text = ts.displayPartsToString(service.getQuickInfoAtPosition(file, at).displayParts);
    expect(text.replace(/\s+/g, ' ')).toBe(`type S = ${expected}`);
  });

  test('the output of a transform reads as a plain type, even if it is a union', () => {
    const [{ text }] = errorsIn(`const s = t.transform(t.string(), (text) => text.length || null);
      declare const made: t.Output<typeof s>; const wrong: symbol = made;`);
    expect(text).toContain("Type 'number | null' is not assignable");
  });

  test.each([
    ['t.int({ mni: 1 })', "'mni' does not exist"],
    ["t.int({ min: 1, exp: 'a' })", "'exp' does not exist"],
    ["t.int({ min: '1' })", "'string' is not assignable to type 'number'"],
    ["t.int({ default: '1' })", "'string' is not assignable"],
    ["t.string({ oneOf: ['a'], default: 'b' })", `'"b"' is not assignable`],
    ["t.string({ format: 'emial' })", 'Did you mean'],
    ["t.string({ message: { mni: '' } })", "'mni' does not exist"],
    ['t.array(t.int(), { default: [true] })', 'not assignable'],
    ["t.pick(t.refine(t.object({ a: t.int() }), Boolean), ['a'])", "pass { validator: 'keep' }"],
    ['rtv.partial(t.refine(t.object({ a: t.int() }), Boolean))', "pass { validator: 'keep' }"],
    ["t.literal(true, { message: 'x' })", 't.enum'],
    ["t.object({ a: 'STRNG' })", 'not assignable'],
    ['t.refine(t.int(), (n) => n.length)', "'length' does not exist"],
  ])('%s has one short error', (source, text) => {
    const errors = errorsIn(source);
    expect(errors).toMatchObject([{ text: expect.stringContaining(text) }]);
    expect(errors[0].text.length).toBeLessThan(240);
  });
});

describe('the static type and the check agree', () => {
  const CLAIM = 'declare function claim<A extends B, B>(): void;\n';
  const user = 't.object({ id: t.int(), name: t.optional(t.string()), on: t.boolean() })';
  const event = `t.union([t.object({ k: t.literal('a'), n: t.int() }), t.object({ k: t.literal('b'), n: t.string() })])`;
  const OPERATORS = [
    "t.template(['id-', t.number()])",
    "t.template([t.literal('a', 'b'), '-', t.literal(1, true)])",
    "t.template([t.string(), '-', t.number()])",
    "t.template(['a', t.string(), 'b'])",
    "t.template([t.uppercase(t.string()), '-', t.bigint()])",
    `t.index(${user}, 'name')`,
    `t.index(${user}, ['id', 'on'])`,
    `t.index(${user}, rtv.keyOf(${user}))`,
    `t.index(${event}, ['n'])`,
    't.index(t.array(t.string()), t.int())',
    't.index(t.tuple([t.int(), t.boolean()]), [1])',
    't.index(t.tuple([t.int(), t.boolean()], { min: 1 }), t.int())',
    "t.index(t.intersect([{ a: rtv.INT }, { b: rtv.BOOLEAN }]), 'b')",
    "t.exclude(t.literal('a', 'b', 1), t.literal('a'))",
    't.exclude(t.nullish(t.boolean()), t.literal(true, null))',
    't.exclude([rtv.OPTIONAL, rtv.STRING, rtv.INT], t.nullable(t.number()))',
    "t.exclude(t.string(), t.literal('a'))",
    `t.exclude(${event}, { k: t.literal('a') })`,
    `t.extract(${event}, t.object({ n: t.number() }))`,
    "t.extract(t.literal('a', 'id-1', 1), t.template(['id-', t.int()]))",
    "t.conditional(t.literal('a'), t.string(), t.int(), t.boolean())",
    "t.uppercase(t.literal('a', 'ab'))",
    't.uppercase(t.string())',
    "t.uppercase(t.template(['id-', t.string()]))",
    't.lowercase(t.string())',
    "t.lowercase(t.literal('AB'))",
    't.capitalize(t.string())',
    "t.capitalize(t.template([t.literal('id', 'a'), '-', t.number()]))",
    "t.uncapitalize(t.literal('AB', 'Ab'))",
    't.readonly(t.array(t.int()))',
    "t.unsafe<'a'>(t.literal('a'))",
    "t.record(t.literal('k', 'n'), t.union([t.string(), t.int()]))",
    't.array(t.int(), { min: 1 })',
    't.not(t.literal(null, undefined))',
    't.intersect([t.nullish(t.int()), t.not(rtv.NULL)])',
  ];
  // prettier-ignore
  const VALUES = [
    '', 'a', 'b', 'A', 'ab', 'AB', 'Ab', 'aB', 'axb', 'id-1', 'Id-1', 'ID-1', 'ID-a', 'id-1.5', 'id-1e+21',
    'id-', 'id-x', 'a-1', 'A-1', 'b-true', 'a-b-1', '-1', 1, true, false, null, undefined, [], [1],
    { k: 'a', n: 1 }, { k: 'b', n: '' }, { k: 'a' },
  ];

  test('for each operator', () => {
    const lines = OPERATORS.flatMap((source, i) => {
      const typeset = run(source.replace(/<.*>/, ''));
      const verdicts = VALUES.map((value) => rtv.is(value, typeset));
      expect(verdicts).toEqual(expect.arrayContaining([true, false]));
      const claims = VALUES.map(
        (value, n) =>
          `claim<[${inspect(value)}] extends [t.Infer<typeof s${i}>] ? true : false, ${verdicts[n]}>(); // ${source}`,
      );
      return [`const s${i} = ${source};`, ...claims];
    });
    expect(errorsIn(CLAIM + lines.join('\n')).map(({ line }) => line)).toEqual([]);
  });

  const TYPES = [
    ...['string', 'int', 'boolean', 'date', 'unknown', 'never'].map((name) => `t.${name}()`),
    "t.literal('a')",
    "t.literal('a', 'b')",
    't.literal(true)',
    "t.string({ brand: 'Id' })",
    't.string({ min: 1, exp: /a/ })',
    "t.template(['a', t.string()])",
    't.optional(t.string())',
    'rtv.define([rtv.EXPECTED, rtv.INT])',
    't.array(t.string())',
    "t.readonly(t.array(t.literal('a'), { min: 1 }))",
    "t.tuple([t.literal('a')])",
    't.set(t.string())',
    't.map(t.string(), t.int())',
    't.record(t.string(), t.string())',
    't.object({})',
    "t.object({ k: t.literal('a', 'b') })",
    "t.union([{ k: t.literal('a') }, { k: t.literal('b') }])",
    't.object({ k: t.optional(t.string()) })',
    't.object({ k: t.string(), n: t.optional(t.int()) })',
    't.intersect([{ k: rtv.STRING }, { n: rtv.INT }])',
    'rtv.recursive((self) => ({ k: t.optional(self) }))',
  ];

  test('for conditional, on every pair of some types', () => {
    const lines = TYPES.map((source, i) => `const s${i} = ${source};`);
    const counts = { true: 0, false: 0, undecided: 0 };
    for (const [i, from] of TYPES.entries()) {
      for (const [n, to] of TYPES.entries()) {
        const branches = 't.literal(true), t.literal(false)';
        try {
          const verdict = rtv.is(true, run(`t.conditional(${from}, ${to}, ${branches})`));
          counts[verdict]++;
          lines.push(
            `{ const c = t.conditional(s${i}, s${n}, ${branches}); claim<t.Infer<typeof c>, ${verdict}>(); } // ${from} to ${to}`,
          );
        } catch (error) {
          expect(error.message).toMatch('cannot tell');
          counts.undecided++;
        }
      }
    }
    expect(errorsIn(CLAIM + lines.join('\n')).map(({ line }) => line)).toEqual([]);
    expect(counts.true).toBeGreaterThan(100);
    expect(counts.undecided).toBeLessThan(10);
  });
});
