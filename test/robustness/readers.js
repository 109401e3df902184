// Everything that reads a typeset, template, rule set or JSON Schema.
const rtv = require('rtv-ts');
const { toModule } = require('rtv-ts/codegen');
const { fromJsonSchema, toJsonSchema } = require('rtv-ts/json-schema');
const { fromRules, fromTemplate } = require('rtv-ts/template');
const operations = require('rtv-ts/value');

const readError = (result) =>
  result.valid || [result.message, result.issue, JSON.stringify(result)];

function useFully(typeset, value) {
  const validator = rtv.compile(typeset);
  if (validator.is(value) !== rtv.is(value, typeset)) throw new Error('The engines disagree');
  return [readError(validator.check(value)), rtv.summarize(validator.issues(value))];
}

const TYPESET_READERS = {
  check: (typeset, value) => readError(rtv.check(value, typeset)),
  issues: (typeset, value) => rtv.flatten(rtv.issues(value, typeset)),
  compile: useFully,
  isTypeset: (typeset) => rtv.isTypeset(typeset, { deep: true, fullyQualified: false }),
  fullyQualify: (typeset) => rtv.fullyQualify(typeset),
  lint: (typeset) => rtv.lint(typeset),
  helpers: (typeset) => [
    rtv.partial(typeset),
    rtv.required(typeset),
    rtv.extend(typeset, typeset),
    rtv.keyOf(typeset),
  ],
  toModule: (typeset) => toModule({ guard: typeset }),
  toJsonSchema: (typeset) => toJsonSchema(typeset, { unrepresentable: 'any' }),
  create: (typeset) => operations.create(typeset),
  ...Object.fromEntries(
    ['convert', 'withDefaults', 'clean', 'cast', 'decode', 'encode'].map((name) => [
      name,
      (typeset, value) => operations[name](value, typeset),
    ]),
  ),
};

/** What a translation returns must be a valid typeset. */
const translating = (translate) => (source, value) => {
  const typeset = translate(source);
  try {
    return useFully(typeset, value);
  } catch (error) {
    throw new Error(`The translation is unusable: ${error.message}`, { cause: error });
  }
};

const TRANSLATORS = {
  fromTemplate: translating(fromTemplate),
  fromRules: translating(fromRules),
  fromJsonSchema: translating((schema) => fromJsonSchema(schema, { formats: true })),
  fromDraft7: translating((schema) => fromJsonSchema(schema, { draft: 'draft-07' })),
};

/** `'result'` or `'refusal'`. Any error that is not one of the documented ones is thrown on. */
function outcomeOf(read, source, value) {
  try {
    read(source, value);
    return 'result';
  } catch (error) {
    const isClear =
      error.name === 'Error' &&
      /^(Invalid (typeset|template|rules|argument)|Cannot (create|import|export|generate))/.test(
        error.message,
      );
    if (isClear || error instanceof rtv.RtvError) return 'refusal';
    throw error;
  }
}

module.exports = { outcomeOf, TRANSLATORS, TYPESET_READERS };
