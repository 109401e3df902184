// Each entry makes a function from a value to its verdict. Those that return a result object keep
// it in `sink`, so that no engine can skip building it, and read the path of a failure.
// A worker's third argument names another build of this library to time.
const rtv = require(process.argv[4] ?? 'rtv-ts');
const schemas = require('./schemas');

const { translate } = schemas;
const sink = { result: undefined };

const rtvVerdict = (result) => ((sink.result = result.valid ? result : result.path), result.valid);
const zodVerdict = (result) => (
  (sink.result = result.success ? result : result.error.issues[0].path),
  result.success
);

function zodSchema(typeset) {
  const z = require('zod');
  return [z, translate(typeset, schemas.zodBuilders(z))];
}

/** TypeBox 0.34 has no formats of its own, so it gets the quick ones of ajv-formats. */
function typeBox034(typeset) {
  const { FormatRegistry } = require('@sinclair/typebox');
  for (const name of ['uuid', 'email', 'date-time', 'uri']) {
    const format = require('ajv-formats').get(name, 'fast');
    const regex = format.validate ?? format;
    FormatRegistry.Set(name, (text) => regex.test(text));
  }
  return translate(typeset, schemas.typeBoxBuilders(require('@sinclair/typebox').Type));
}

async function typeBox1(typeset) {
  return translate(typeset, schemas.typeBoxBuilders((await import('typebox')).Type));
}

/** `unicode: false` spares Ajv counting code points, which nobody else here does. */
function ajv(options) {
  const Ajv = require('ajv');
  const instance = new Ajv({ discriminator: true, unicode: false, logger: false, ...options });
  return require('ajv-formats')(instance, { mode: 'fast' });
}

function surySchema(typeset) {
  const S = require('sury');
  return [S, translate(typeset, schemas.suryBuilders(S))];
}

async function arkTypeSchema(typeset) {
  return translate(typeset, schemas.arkTypeBuilders((await import('arktype')).type));
}

function valibotParser(typeset) {
  const v = require('valibot');
  const schema = translate(typeset, schemas.valibotBuilders(v));
  return (value) => v.safeParse(schema, value);
}

const VALIDATORS = {
  check: (typeset) => (value) => rtvVerdict(rtv.check(value, typeset)),
  is: (typeset) => (value) => rtv.is(value, typeset),
  'validator.is': (typeset) => rtv.compile(typeset).is,
  'validator.check'(typeset) {
    const { check } = rtv.compile(typeset);
    return (value) => rtvVerdict(check(value));
  },
  'rtvjs check'(typeset) {
    const { check } = require('rtvjs');
    return (value) => rtvVerdict(check(value, typeset));
  },
  'Valibot safeParse'(typeset) {
    const safeParse = valibotParser(typeset);
    return (value) => {
      const result = safeParse(value);
      sink.result = result.success ? result : result.issues[0].path;
      return result.success;
    };
  },
  'TypeBox 0.34 Value.Check'(typeset) {
    const { Value } = require('@sinclair/typebox/value');
    const schema = typeBox034(typeset);
    return (value) => Value.Check(schema, value);
  },
  async 'TypeBox 1 Value.Check'(typeset) {
    const { Value } = await import('typebox/value');
    const schema = await typeBox1(typeset);
    return (value) => Value.Check(schema, value);
  },
  'TypeBox 0.34 compiled'(typeset) {
    const compiled = require('@sinclair/typebox/compiler').TypeCompiler.Compile(
      typeBox034(typeset),
    );
    return (value) => compiled.Check(value);
  },
  async 'TypeBox 1 compiled'(typeset) {
    const compiled = (await import('typebox/compile')).Compile(await typeBox1(typeset));
    return (value) => compiled.Check(value);
  },
  Ajv: (typeset) => ajv().compile(translate(typeset, schemas.jsonSchemaBuilders)),
  'ArkType allows': async (typeset) => (await arkTypeSchema(typeset)).allows,
  'Sury isInput'(typeset) {
    const [S, schema] = surySchema(typeset);
    return S.isInput(schema);
  },
  'Sury parse'(typeset) {
    const [S, schema] = surySchema(typeset);
    const parse = S.parseAsResult(schema);
    return (value) => {
      const result = parse(value);
      sink.result = result.success ? result : result.error.path;
      return result.success;
    };
  },
  'Zod compile, validate'(typeset) {
    const [z, schema] = zodSchema(typeset);
    const compiled = z.compile(schema);
    return (value) => z.validate(compiled, value);
  },
  'Zod compile, safeParse'(typeset) {
    const [z, schema] = zodSchema(typeset);
    const compiled = z.compile(schema);
    return (value) => zodVerdict(compiled.safeParse(value));
  },
  'by hand': (_typeset, workload) => require('./byHand')[workload],
};

/** Each makes a function from a value to a list of all its issues, each of which has a `message`. */
const LISTERS = {
  issues: (typeset) => (value) => rtv.issues(value, typeset),
  'validator.issues': (typeset) => rtv.compile(typeset).issues,
  'Valibot issues'(typeset) {
    const safeParse = valibotParser(typeset);
    return (value) => safeParse(value).issues ?? [];
  },
  'Zod compile, issues'(typeset) {
    const [z, schema] = zodSchema(typeset);
    const compiled = z.compile(schema);
    return (value) => compiled.safeParse(value).error?.issues ?? [];
  },
  'Ajv allErrors'(typeset) {
    const schema = translate(typeset, schemas.jsonSchemaBuilders);
    const validate = ajv({ allErrors: true }).compile(schema);
    return (value) => (validate(value) ? [] : validate.errors);
  },
  async 'ArkType errors'(typeset) {
    const { ArkErrors } = await import('arktype');
    const schema = await arkTypeSchema(typeset);
    return (value) => {
      const result = schema(value);
      return result instanceof ArkErrors ? result : [];
    };
  },
};

/** A lister as a validator, which reads every message and insists on `issueCount` of them. */
const verdictOfLister = (list, issueCount) => (value) => {
  const issues = list(value);
  for (const { message } of issues) sink.result = message;
  if (issues.length > 0 && issueCount && issues.length !== issueCount)
    throw new Error(`Expected ${issueCount} issues, got ${issues.length}`);
  return issues.length === 0;
};

/** Each makes a schema ahead of time, and a function that compiles it and checks one value. */
const COMPILERS = {
  compile: () => [(typeset) => typeset, (typeset, value) => rtv.compile(typeset).is(value)],
  'TypeBox 0.34 compiler'() {
    const { TypeCompiler } = require('@sinclair/typebox/compiler');
    return [typeBox034, (schema, value) => TypeCompiler.Compile(schema).Check(value)];
  },
  async 'TypeBox 1 compiler'() {
    const { Compile } = await import('typebox/compile');
    return [typeBox1, (schema, value) => Compile(schema).Check(value)];
  },
  'Ajv compiler'() {
    const instance = ajv();
    return [
      (typeset) => translate(typeset, schemas.jsonSchemaBuilders),
      (schema, value) => instance.compile(schema)(value),
    ];
  },
};

module.exports = { COMPILERS, LISTERS, VALIDATORS, verdictOfLister };
