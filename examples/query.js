// node examples/query.js 'q=shoes&page=2&tag=red&tag=sale&inStock=on&since='
const { BOOLEAN, DATE, INT, OPTIONAL, STRING, summarize } = require('rtv-ts');
const { tryRead } = require('rtv-ts/read');

const search = {
  q: [STRING, { trim: true }],
  tag: [OPTIONAL, [STRING]],
  inStock: [BOOLEAN, { default: false }],
  page: [INT, { min: 1, default: 1 }],
  since: [OPTIONAL, DATE],
};

const params = new URLSearchParams(process.argv[2] ?? 'q=shoes&tag=red&inStock=on&since=&utm=x');
const { valid, value, issues } = tryRead(params, search);
console.log(valid ? value : summarize(issues));
process.exitCode = valid ? 0 : 1;
