// Each workload's rules as a person would write them for speed: the limit for any library.

const isObject = (v) => typeof v === 'object' && v !== null && !Array.isArray(v);
const isName = (v) => typeof v === 'string' && v.length > 0;
const isText = (v) => v === null || typeof v === 'string';
const isFlag = (v) => typeof v === 'boolean';
const isCount = (v) => Number.isInteger(v) && v >= 0;
const { isFinite, isInteger } = Number;

const small = (v) =>
  isObject(v) &&
  isInteger(v.id) &&
  isName(v.name) &&
  isFlag(v.active) &&
  isFinite(v.score) &&
  isObject(v.address) &&
  isName(v.address.street) &&
  isName(v.address.city) &&
  isCount(v.address.floor);

const isUser = (v) =>
  isObject(v) &&
  isInteger(v.id) &&
  isName(v.login) &&
  (v.type === 'User' || v.type === 'Bot' || v.type === 'Organization') &&
  isName(v.html_url) &&
  isFlag(v.site_admin);
const isRepository = (v) =>
  isObject(v) &&
  isInteger(v.id) &&
  isName(v.name) &&
  isName(v.full_name) &&
  isFlag(v.private) &&
  isUser(v.owner) &&
  isText(v.description) &&
  isName(v.default_branch) &&
  isCount(v.open_issues_count);
const isBranch = (v) =>
  isObject(v) &&
  isName(v.label) &&
  isName(v.ref) &&
  isName(v.sha) &&
  isUser(v.user) &&
  isRepository(v.repo);
function areLabels(list) {
  if (!Array.isArray(list)) return false;
  for (const v of list)
    if (!(isObject(v) && isInteger(v.id) && isName(v.name) && isName(v.color))) return false;
  return true;
}
const isPullRequest = (v) =>
  isObject(v) &&
  isInteger(v.id) &&
  (v.state === 'open' || v.state === 'closed') &&
  isName(v.title) &&
  isText(v.body) &&
  isUser(v.user) &&
  (v.assignee === null || isUser(v.assignee)) &&
  areLabels(v.labels) &&
  isFlag(v.draft) &&
  isFlag(v.locked) &&
  isName(v.created_at) &&
  isText(v.closed_at) &&
  isText(v.merged_at) &&
  isCount(v.commits) &&
  isCount(v.additions) &&
  isCount(v.deletions) &&
  isBranch(v.head) &&
  isBranch(v.base);
const webhooks = (v) =>
  isObject(v) &&
  isName(v.action) &&
  isInteger(v.number) &&
  isPullRequest(v.pull_request) &&
  isUser(v.sender);

function isEvent(v) {
  if (!isObject(v)) return false;
  switch (v.type) {
    case 'click':
      return isInteger(v.at) && isFinite(v.x) && isFinite(v.y);
    case 'scroll':
      return isInteger(v.at) && isFinite(v.top);
    case 'key':
      return isInteger(v.at) && isName(v.code) && isFlag(v.shift);
    case 'view':
      return isInteger(v.at) && isName(v.page);
    case 'login':
      return isInteger(v.at) && isName(v.user) && isFlag(v.remember);
    case 'logout':
      return isInteger(v.at) && isName(v.user);
    case 'search':
      return isInteger(v.at) && isName(v.query) && isInteger(v.hits);
    case 'add':
      return isInteger(v.at) && isName(v.sku) && isInteger(v.quantity);
    case 'remove':
      return isInteger(v.at) && isName(v.sku);
    case 'pay':
      return isInteger(v.at) && isFinite(v.amount) && isName(v.currency);
    case 'error':
      return isInteger(v.at) && isName(v.text) && isFlag(v.fatal);
    case 'resize':
      return isInteger(v.at) && isInteger(v.width) && isInteger(v.height);
    default:
      return false;
  }
}
function union(list) {
  if (!Array.isArray(list)) return false;
  for (let i = 0; i < list.length; i++) if (!isEvent(list[i])) return false;
  return true;
}

function isRow(v) {
  if (!(isObject(v) && isInteger(v.id) && isName(v.sku) && isFinite(v.price) && v.price >= 0))
    return false;
  const { tags } = v;
  if (!(isFlag(v.inStock) && isText(v.note) && Array.isArray(tags))) return false;
  for (let i = 0; i < tags.length; i++) if (!isName(tags[i])) return false;
  return true;
}
function rows(list) {
  if (!Array.isArray(list)) return false;
  for (let i = 0; i < list.length; i++) if (!isRow(list[i])) return false;
  return true;
}

module.exports = { small, webhooks, union, rows, rejected: small, '4 faults': small };
