// Writes the docs as pages beside the playground, so that its links work on any static host.
const { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join, posix } = require('node:path');
const { Marked } = require('marked');

const ROOT = join(__dirname, '..');

/** The anchor that GitHub gives a heading, which is what the docs link to. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ tokens, href }) {
      const label = this.parser.parseInline(tokens);
      if (/^(?:https?:|#)/.test(href)) return `<a href="${href}">${label}</a>`;
      const page = href.replace(/\.md(?=$|#)/, '.html');
      // Source files are not copied, so a link to one is left as its text.
      return page === href ? label : `<a href="${page}">${label}</a>`;
    },
  },
});

function pageOf(name) {
  const up = posix.relative(posix.dirname(`manual/${name}`), '.');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rtv-ts: ${posix.basename(name, '.md')}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}/manual.css">
<nav><a href="${up}/manual/README.html">Contents</a> <a href="${up}/">Playground</a></nav>
${markdown.parse(readFileSync(join(ROOT, name), 'utf8'))}`;
}

function writeManual(outdir) {
  const docs = readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`);
  for (const name of ['README.md', 'API.md', 'CONTRIBUTING.md', ...docs]) {
    const target = join(outdir, 'manual', name);
    mkdirSync(dirname(target), { recursive: true });
    if (name.endsWith('.md')) writeFileSync(target.replace(/md$/, 'html'), pageOf(name));
    else cpSync(join(ROOT, name), target);
  }
}

module.exports = { writeManual };
