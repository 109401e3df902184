import { Analyst, type Answer } from './Analyst';
import type { Analysis } from './analyze';
import { completeName } from './completions';
import type { Draft } from './Draft';
import { Editor } from './Editor';
import { EXAMPLES } from './examples';
import { moveOn, recalledDraft, remember, rememberSoon } from './history';
import { fromFragment, toFragment } from './link';
import { addRemark, showProblems } from './lists';

const byId = <Kind = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

const example = byId<HTMLSelectElement>('example');
const language = byId<HTMLSelectElement>('language');
const action = byId<HTMLSelectElement>('action');
const notice = byId('notice');

const schema = Editor.forScript(byId('schema'), 'Typeset or JSON Schema', edited, completeName);
const value = Editor.forJson(byId('value'), 'Value', edited);
const type = Editor.forResult(byId('type'), 'TypeScript type');
const translation = Editor.forResult(byId('translation'), 'Translation');
const output = Editor.forResult(byId('output'), 'Read output');
const analyst = new Analyst(show);

const NOTHING: Analysis = {
  isJsonSchema: undefined,
  findings: [],
  isUsable: false,
  issues: [],
  isValid: false,
  remark: '',
  type: '',
  translation: '',
  output: '',
};

function currentDraft(): Draft {
  return {
    schema: schema.text,
    value: value.text,
    language: language.value,
    action: action.value,
  } as Draft;
}

function load(draft: Draft): void {
  language.value = draft.language;
  action.value = draft.action;
  schema.text = draft.schema;
  value.text = draft.value;
  refresh();
}

function edited(): void {
  refresh();
  rememberSoon(currentDraft());
}

function refresh(): void {
  const draft = currentDraft();
  const isShown = ([, each]: [string, Draft]): boolean =>
    each.schema === draft.schema && each.value === draft.value;
  example.value = Object.entries(EXAMPLES).find(isShown)?.[0] ?? '';
  notice.textContent = '';
  document.body.ariaBusy = 'true';
  analyst.ask(draft);
}

function showTitles(isJsonSchema: boolean): void {
  const ofWhat = action.value === 'check' ? 'a check' : 'a read’s input';
  byId('schema-title').textContent = isJsonSchema ? 'JSON Schema' : 'Typeset';
  byId('translation-title').textContent = isJsonSchema
    ? 'As a typeset'
    : `JSON Schema of ${ofWhat}`;
}

function show(answer: Answer): void {
  const analysis = 'failure' in answer ? { ...NOTHING, remark: answer.failure } : answer;
  const { isJsonSchema, findings, isUsable, issues } = analysis;
  if (isJsonSchema !== undefined) showTitles(isJsonSchema);
  showProblems(byId('findings'), schema, findings);
  if (findings.length === 0)
    addRemark(byId('findings'), isUsable ? 'No mistakes found.' : 'Not checked.', isUsable);
  showProblems(byId('issues'), value, issues);
  addRemark(byId('issues'), analysis.remark, analysis.isValid);
  byId('issue-count').textContent = issues.length > 0 ? `(${issues.length})` : '';
  type.text = analysis.type;
  translation.text = analysis.translation;
  output.text = analysis.output;
  document.body.ariaBusy = 'false';
}

async function share(): Promise<void> {
  remember(currentDraft(), toFragment(currentDraft()));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = 'Link copied. It holds both texts, so whoever has it can read them.';
  } catch {
    notice.textContent = 'The link is in the address bar. Copy it from there.';
  }
}

/** Shows the draft of this entry in the tab's history, or else of its link, or else `fallback`. */
function openEntry(fallback: Draft): void {
  const { hash, href } = location;
  const draft = recalledDraft() ?? (hash ? fromFragment(hash) : fallback);
  load(draft ?? fallback);
  remember(currentDraft(), draft && href);
  if (!draft) notice.textContent = 'This link is damaged or was cut short, so it was not opened.';
}

function openExample(draft: Draft): void {
  moveOn(currentDraft(), draft);
  load(draft);
  remember(draft);
}

example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
example.onchange = () => openExample(EXAMPLES[example.value]);
language.onchange = action.onchange = edited;
byId('share').onclick = share;
addEventListener('popstate', () => openEntry(currentDraft()));

openEntry(Object.values(EXAMPLES)[0]);
