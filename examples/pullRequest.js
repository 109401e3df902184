// The parts of GitHub's `pull_request` webhook that a review bot relies on.
const { BOOLEAN, EXPECTED, INT, STRING } = require('rtv-ts');

const text = [EXPECTED, STRING]; // may be empty or null
const count = [INT, { min: 0 }];

const user = {
  id: INT,
  login: STRING,
  type: [STRING, { oneOf: ['User', 'Bot', 'Organization'] }],
  html_url: STRING,
  site_admin: BOOLEAN,
};

const repository = {
  id: INT,
  name: STRING,
  full_name: STRING,
  private: BOOLEAN,
  owner: user,
  description: text,
  default_branch: STRING,
  open_issues_count: count,
};

const branch = { label: STRING, ref: STRING, sha: STRING, user, repo: repository };

const pullRequestEvent = {
  action: STRING,
  number: INT,
  pull_request: {
    id: INT,
    state: [STRING, { oneOf: ['open', 'closed'] }],
    title: STRING,
    body: text,
    user,
    assignee: [EXPECTED, user],
    labels: [[{ id: INT, name: STRING, color: STRING }]],
    draft: BOOLEAN,
    locked: BOOLEAN,
    created_at: STRING,
    closed_at: text,
    merged_at: text,
    commits: count,
    additions: count,
    deletions: count,
    head: branch,
    base: branch,
  },
  sender: user,
};

/** Real deliveries, collected by the `@octokit/webhooks-examples` project. */
function realPayloads() {
  return require('@octokit/webhooks-examples').find(({ name }) => name === 'pull_request').examples;
}

module.exports = { pullRequestEvent, realPayloads };
