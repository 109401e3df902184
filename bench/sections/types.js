const { execFileSync } = require('node:child_process');
const { mkdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { against, table } = require('../report');
const { translate } = require('../schemas');
const { times, WORKLOADS } = require('../workloads');

const folder = join(__dirname, '../../build/bench');

const SCHEMAS = {
  small: WORKLOADS.small.typeset,
  webhooks: WORKLOADS.webhooks.typeset,
  union: WORKLOADS.union.typeset,
  '200 keys': Object.fromEntries(
    times(200, (i) => [`k${i}`, ['STRING', ['INT', { min: i }], ['*', 'STRING']][i % 3]]),
  ),
  '10 levels': times(10, String).reduce((inner, i) => ({ [`id${i}`]: 'INT', inner }), 'STRING'),
};

const atLeast = (call, min) => (min === undefined ? call : `${call}.min(${min})`);
const ZOD_SOURCE = {
  string: (min) => atLeast('z.string()', min),
  integer: (min) => atLeast('z.int()', min),
  number: (min) => atLeast('z.number()', min),
  boolean: () => 'z.boolean()',
  literal: (value) => `z.literal(${JSON.stringify(value)})`,
  choice: (values) => `z.enum(${JSON.stringify(values)})`,
  nullable: (schema) => `${schema}.nullable()`,
  array: (item) => `z.array(${item})`,
  object: (shape) =>
    `z.object({ ${Object.entries(shape).map(([key, member]) => `${key}: ${member}`)} })`,
  union: (options) => `z.discriminatedUnion('type', [${options}])`,
};

const withMin = (name, min) => `t.${name}(${min === undefined ? '' : `{ min: ${min} }`})`;
const BUILDER_SOURCE = {
  string: (min) => withMin('string', min),
  integer: (min) => withMin('int', min),
  number: (min) => withMin('number', min),
  boolean: () => 't.boolean()',
  literal: (value) => `t.literal(${JSON.stringify(value)})`,
  choice: (values) => `t.literal(${JSON.stringify(values).slice(1, -1)})`,
  nullable: (schema) => `t.nullable(${schema})`,
  array: (item) => `t.array(${item})`,
  object: (shape) => ZOD_SOURCE.object(shape).replace('z', 't'),
  union: (options) => `t.union([${options}])`,
};

// Assigning to a JSON type makes the compiler work out every member, however lazy the library is.
const USE =
  'type Json = string | number | boolean | null | Json[] | { [key: string]: Json };\ndeclare const value: Value;\nexport const json: Json = value;';

function instantiations(source) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'schema.mts'), `${source}\n${USE}`);
  const flags =
    '--ignoreConfig --strict --noEmit --skipLibCheck --extendedDiagnostics --module nodenext --target es2022'.split(
      ' ',
    );
  const output = execFileSync(
    process.execPath,
    [require.resolve('typescript/bin/tsc'), ...flags, 'schema.mts'],
    { cwd: folder, encoding: 'utf8' },
  );
  return Number(/Instantiations: +(\d+)/.exec(output)[1]);
}

module.exports = () => {
  const rows = Object.entries(SCHEMAS).map(([name, typeset]) => {
    const ours = instantiations(
      `import { define, type Infer } from 'rtv-ts';\nconst schema = define(${JSON.stringify(typeset)});\ntype Value = Infer<typeof schema>;`,
    );
    const zod = instantiations(
      `import * as z from 'zod';\nconst schema = ${translate(typeset, ZOD_SOURCE)};\ntype Value = z.infer<typeof schema>;`,
    );
    const built = instantiations(
      `import * as t from 'rtv-ts/builder';\nconst schema = ${translate(typeset, BUILDER_SOURCE)};\ntype Value = t.Infer<typeof schema>;`,
    );
    const read = instantiations(
      `import * as t from 'rtv-ts/builder';\nconst schema = ${translate(typeset, BUILDER_SOURCE)};\ntype Value = t.Output<typeof schema>;`,
    );
    return [
      name,
      zod.toLocaleString('en-US'),
      ...[ours, built, read].map((count) => against((count / zod).toFixed(2), count <= zod)),
    ];
  });
  const head = [
    'Instantiations',
    'Zod',
    'Literal over Zod',
    'Builders over Zod',
    '`Output` over Zod',
  ];
  return { blocks: { types: table(head, rows) } };
};
