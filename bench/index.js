// npm run bench [-- section ...] [--write]
// npm run bench -- --against <commit>
// `--write` puts the tables and the chart in docs/benchmarks.md. A missed target sets the exit code.
const { readFileSync, writeFileSync } = require('node:fs');
const { cpus } = require('node:os');
const { join } = require('node:path');
const prettier = require('prettier');

const SECTIONS = ['speed', 'read', 'values', 'scale', 'size', 'plugin', 'types', 'import'];
const docs = join(__dirname, '../docs');

function compareWith(commit) {
  if (!commit) throw new Error('Name a commit after --against');
  const text = require('./against')(commit);
  console.log(text);
  if (text.includes('missed')) process.exitCode = 1;
}

async function main(args) {
  if (args[0] === '--against') return compareWith(args[1]);
  const chosen = args.filter((arg) => arg !== '--write');
  const unknown = chosen.find((name) => !SECTIONS.includes(name));
  if (unknown) throw new Error(`No section "${unknown}". Choose from: ${SECTIONS.join(', ')}`);

  const filepath = join(docs, 'benchmarks.md');
  const format = async (text) =>
    prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath });
  const machine = `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`;
  console.log(machine);
  for (const name of chosen.length > 0 ? chosen : SECTIONS) {
    const { blocks, files = {} } = await require(`./sections/${name}`)();
    for (const [id, text] of Object.entries(blocks)) {
      console.log(`\n## ${id}\n\n${await format(text)}`);
      if (text.includes('missed')) process.exitCode = 1;
    }
    if (!args.includes('--write')) continue;
    let page = readFileSync(filepath, 'utf8');
    for (const [id, text] of Object.entries({ machine, ...blocks })) {
      page = page.replace(
        new RegExp(`(<!-- ${id} -->)[^]*?(<!-- end -->)`),
        (_all, start, end) => `${start}\n\n${text}\n\n${end}`,
      );
    }
    writeFileSync(filepath, await format(page));
    for (const [file, content] of Object.entries(files)) writeFileSync(join(docs, file), content);
  }
}

main(process.argv.slice(2));
