// GitHub's `pull_request` webhook as a bot reads it, in each library: a union by `action`, and dates.
const { realPayloads } = require('../examples/pullRequest');

const toDate = (text) => new Date(text);

/** `kit` has one library's words. */
function eventOf(kit) {
  const { object, text, int, flag, date, nullable, list, choice, tag, union } = kit;
  const user = object({ id: int, login: text, type: choice(['User', 'Bot', 'Organization']) });
  const label = object({ name: text, color: text });
  const branch = object({ ref: text, sha: text, repo: object({ full_name: text, private: flag }) });
  const pullRequest = object({
    id: int,
    state: choice(['open', 'closed']),
    title: text,
    body: nullable(text),
    user,
    labels: list(label),
    draft: flag,
    created_at: date,
    closed_at: nullable(date),
    head: branch,
    base: branch,
  });
  const event = (actions, more) =>
    actions.map((action) =>
      object({
        action: tag(action),
        number: int,
        pull_request: pullRequest,
        sender: user,
        ...more,
      }),
    );
  return union('action', [
    ...event(['opened', 'closed', 'reopened']),
    ...event(['labeled', 'unlabeled'], { label }),
    ...event(['assigned', 'unassigned'], { assignee: nullable(user) }),
    ...event(['synchronize'], { before: text, after: text }),
  ]);
}

const WEBHOOK_SCHEMAS = {
  'rtv-ts'() {
    const t = require('rtv-ts/builder');
    return eventOf({
      ...{ object: t.object, nullable: t.nullable, list: t.array, choice: t.enum, tag: t.literal },
      ...{ text: t.string(), int: t.int(), flag: t.boolean() },
      date: t.transform(t.string(), toDate),
      union: (_key, branches) => t.union(branches),
    });
  },
  Sury() {
    const S = require('sury');
    return eventOf({
      ...{ object: S.schema, list: S.array, choice: S.union, tag: S.schema },
      ...{ text: S.string, int: S.integer, flag: S.boolean },
      nullable: (schema) => S.union([schema, null]),
      date: S.string.with(S.to, S.date, { decode: toDate, encode: String }),
      union: (_key, branches) => S.union(branches),
    });
  },
  Zod() {
    const z = require('zod');
    return eventOf({
      ...{ object: z.object, nullable: z.nullable, list: z.array, choice: z.enum, tag: z.literal },
      ...{ text: z.string(), int: z.int(), flag: z.boolean() },
      date: z.string().transform(toDate),
      union: z.discriminatedUnion,
    });
  },
  Valibot() {
    const v = require('valibot');
    return eventOf({
      ...{ object: v.object, nullable: v.nullable, list: v.array, choice: v.picklist },
      ...{ text: v.string(), int: v.pipe(v.number(), v.integer()), flag: v.boolean() },
      tag: v.literal,
      date: v.pipe(v.string(), v.transform(toDate)),
      union: v.variant,
    });
  },
};

const ACTIONS = /^(?:(?:re)?opened|closed|(?:un)?(?:labeled|assigned)|synchronize)$/;
const webhookValues = () => realPayloads().filter(({ action }) => ACTIONS.test(action));

module.exports = { WEBHOOK_SCHEMAS, webhookValues };
