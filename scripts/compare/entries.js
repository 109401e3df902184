// Every entry of a build, as a function of one case, whose result can be compared as text.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const outlineOfIssue = ({ code, path, message, params }) => ({ code, path, message, params });

function outlineOfResult({ valid, mvv, path, message, issue }) {
  return valid ? { mvv } : { path, message, issue: outlineOfIssue(issue) };
}

const outlineOfRead = ({ valid, value, issues }) =>
  valid ? { value } : { issues: issues.map(outlineOfIssue) };

function guardIn({ code }) {
  const exported = (_all, list) => `return{${list.replace(/([^,]+) as ([^,]+)/g, '$2:$1')}}`;
  return new Function(code.replace(/export\{(.*)\};\n$/, exported))().guard;
}

function checkingEntries(rtv, { toModule }) {
  /** A helper's typeset may be written differently, as long as it means the same. */
  const reshaping = (reshape) => (each) => rtv.is(each.value, reshape(each.typeset));
  return {
    check: ({ value, typeset, options }) => outlineOfResult(rtv.check(value, typeset, options)),
    verify: ({ value, typeset, options }) => rtv.verify(value, typeset, options).mvv,
    parse: ({ value, typeset, options }) => rtv.parse(value, typeset, options),
    is: ({ value, typeset, options }) => rtv.is(value, typeset, options),
    issues: ({ value, typeset, options }) =>
      rtv.issues(value, typeset, options).map(outlineOfIssue),
    compile: ({ value, typeset, options }) =>
      outlineOfResult(rtv.compile(typeset, options).check(value)),
    toModule: ({ value, typeset }) => guardIn(toModule({ guard: typeset }))(value),
    isTypeset: ({ typeset }) => rtv.isTypeset(typeset, { deep: true }),
    fullyQualify: ({ typeset }) => rtv.fullyQualify(typeset),
    lint: ({ typeset }) => rtv.lint(typeset).map(({ code, path }) => ({ code, path })),
    partial: reshaping(rtv.partial),
    required: reshaping(rtv.required),
    pick: reshaping((typeset) => rtv.pick(typeset, ['a'])),
    omit: reshaping((typeset) => rtv.omit(typeset, ['a'])),
    extend: reshaping((typeset) => rtv.extend(typeset, { z: 'INT' })),
    keyOf: ({ typeset }) => ['a', 'b', 'z'].map((key) => rtv.is(key, rtv.keyOf(typeset))),
    ...(rtv.deepPartial && { deepPartial: reshaping(rtv.deepPartial) }),
  };
}

function translatingEntries(rtv, { fromJsonSchema, toJsonSchema }, { fromTemplate }) {
  return {
    jsonSchema: ({ json, typeset }) => rtv.is(json, fromJsonSchema(toJsonSchema(typeset))),
    fromTemplate: ({ json, other }) => rtv.is(other, fromTemplate(json)),
  };
}

function valueEntries(operations) {
  const names = ['convert', 'withDefaults', 'clean', 'cast', 'decode', 'encode'];
  return {
    create: ({ typeset }) => operations.create(typeset),
    ...Object.fromEntries(
      names.map((name) => [name, ({ value, typeset }) => operations[name](value, typeset)]),
    ),
    ...(operations.hash && {
      hash: ({ json }) => operations.hash(json),
      equal: ({ value, other }) => operations.equal(value, other),
      clone: ({ value }) => operations.clone(value),
      diff: ({ json, other }) => operations.diff(json, other),
    }),
  };
}

function readingEntries({ tryRead, reader, compileReader }) {
  const made = (make, { typeset, options }) => make(typeset, { ...options, lint: false });
  return {
    read: ({ value, typeset, options }) => outlineOfRead(tryRead(value, typeset, options)),
    reader: (each) => outlineOfRead(made(reader, each).tryRead(each.value)),
    compileReader: (each) => outlineOfRead(made(compileReader, each).tryRead(each.value)),
    form: ({ form, typeset }) => outlineOfRead(tryRead(form, typeset)),
  };
}

/** The entries of a build, given a function that loads its modules. */
function entriesOf(load) {
  return {
    ...checkingEntries(load('rtv'), load('codegen')),
    ...translatingEntries(load('rtv'), load('json-schema'), load('template')),
    ...valueEntries(load('value')),
    ...(load('read') && readingEntries(load('read'))),
  };
}

function entriesIn(folder) {
  const fileOf = (name) => join(folder, 'dist', `${name}.js`);
  return entriesOf((name) => existsSync(fileOf(name)) && require(fileOf(name)));
}

function outcomeOf(entry, each) {
  try {
    return { result: entry(each) };
  } catch (error) {
    return { error: error.name === 'RtvError' ? 'RtvError' : error.message };
  }
}

module.exports = { entriesIn, entriesOf, outcomeOf };
