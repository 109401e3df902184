// node examples/query.js 'q=shoes&page=2&tag=red&tag=sale&inStock=on&since='
const { BOOLEAN, DATE, INT, issues, OPTIONAL, STRING, summarize } = require('rtv-ts');
const { clean, convert, withDefaults } = require('rtv-ts/value');

const search = {
  q: STRING,
  page: [INT, { min: 1, default: 1 }],
  tag: [OPTIONAL, [STRING]],
  inStock: [BOOLEAN, { default: false }],
  since: [OPTIONAL, DATE],
};

const params = new URLSearchParams(process.argv[2] ?? 'q=shoes&tag=red&inStock=on&since=&utm=x');
const query = clean(withDefaults(convert(params, search), search), search);
const found = issues(query, search);
console.log(found.length === 0 ? query : summarize(found));
process.exitCode = found.length === 0 ? 0 : 1;
