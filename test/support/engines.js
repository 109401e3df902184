const { isDeepStrictEqual } = require('node:util');
const rtv = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');

/** Counts the calls that reach generated code, so that a silent fallback fails the tests. */
const generated = { loads: 0, calls: 0, containers: 0, forms: 0, steps: 0 };
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    const factory = new target(...args);
    if (args[0] !== 'refs') return factory;
    generated.loads++;
    return (refs) => {
      // These are how a reader's code hands over to the steps.
      const counted =
        (ref) =>
        (...values) => (generated.steps++, ref(...values));
      const isHandOver = (ref) =>
        typeof ref === 'function' && /^(byStep|membersOf|resumed)$/.test(ref.name);
      const code = factory(refs.map((ref) => (isHandOver(ref) ? counted(ref) : ref)));
      const ofReader = args[1].includes('(entries,limit)') ? 'forms' : 'containers';
      const counter = /\((?:v,at,key,lag|entries,limit)\)/.test(args[1]) ? ofReader : 'calls';
      return (...values) => (generated[counter]++, code(...values));
    };
  },
});

function byGeneratedCode(action) {
  const before = generated.calls;
  const result = action();
  expect(generated.calls).toBeGreaterThan(before);
  return result;
}

/** Evaluates a module from `toModule`, and returns its exports. */
function loadModule(code) {
  const exportsOf = (_all, list) => `return{${list.replace(/([^,]+) as ([^,]+)/g, '["$2"]:$1')}}`;
  return new Function(`"use strict";${code.replace(/export\{(.*)\};\n$/, exportsOf)}`)();
}

/** The standalone guard, or undefined for a typeset that holds a function. */
function standaloneGuard(typeset, options) {
  try {
    return loadModule(toModule({ guard: typeset }, options).code).guard;
  } catch (error) {
    if (/^Cannot generate a module: the /.test(error.message)) return undefined;
    throw error;
  }
}

function outline(result) {
  if (result.valid) return { mvv: result.mvv };
  const { path, mismatch, message, issue, rootCause } = result;
  return { path, mismatch, message, issue, rootCause: rootCause?.message };
}

function expectSame(actual, expected) {
  // Jest's own comparison is slow on deep values, and only needed for its report.
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toStrictEqual(expected);
}

/** Runs a value through every engine, asserts that they agree, and returns what they found. */
function checkEverywhere(value, typeset, options) {
  const result = rtv.check(value, typeset, options);
  const issues = rtv.issues(value, typeset, options);
  expect(rtv.is(value, typeset, options)).toBe(result.valid);
  expect(issues.length === 0).toBe(result.valid);
  if (!result.valid && issues[0].code !== 'too_many_issues') expectSame(result.issue, issues[0]);

  const validator = rtv.compile(typeset, options);
  expect(byGeneratedCode(() => validator.is(value))).toBe(result.valid);
  expectSame(outline(byGeneratedCode(() => validator.check(value))), outline(result));
  expectSame(validator.issues(value), issues);

  const guard = standaloneGuard(typeset, options);
  if (guard) expect(guard(value)).toBe(result.valid);
  return { result, issues };
}

/** `[code, ...path]` for each issue, in every engine. */
function issuesIn(value, typeset, options) {
  return checkEverywhere(value, typeset, options).issues.map(({ code, path }) => [code, ...path]);
}

const passes = (value, typeset, options) => checkEverywhere(value, typeset, options).result.valid;

/** Declares a test for each row of `[typeset, passing values, failing values, options?]`. */
function testTable(rows) {
  for (const [typeset, passing, failing, options] of rows) {
    const title = require('node:util').inspect(typeset, {
      depth: 5,
      breakLength: Infinity,
      compact: true,
    });
    test(title, () => {
      expect(passing.filter((value) => !passes(value, typeset, options))).toEqual([]);
      expect(failing.filter((value) => passes(value, typeset, options))).toEqual([]);
    });
  }
}

module.exports = { checkEverywhere, generated, issuesIn, loadModule, outline, passes, testTable };
