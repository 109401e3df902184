const rtv = require('rtv-ts');
const { pullRequestEvent, realPayloads } = require('./pullRequest');

const payloads = realPayloads();
for (const payload of payloads) rtv.verify(payload, pullRequestEvent);
console.log(`Verified ${payloads.length} real pull_request payloads from GitHub.`);

const damaged = structuredClone(payloads[0]);
damaged.pull_request.head.repo.owner.id = 'octocat';
const result = rtv.check(damaged, pullRequestEvent);
if (result.valid) throw new Error('The damaged payload passed');
console.log(`\nRefused a damaged payload at /${result.path.join('/')}`);
console.log(`  ${result.message}`);
console.log(`  ${rtv.summarize([result.issue])}`);
