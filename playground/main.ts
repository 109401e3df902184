import { Analyst, type Answer } from './Analyst';
import type { Analysis } from './analyze';
import type { Draft } from './Draft';
import { Editor } from './Editor';
import { EXAMPLES } from './examples';
import { fromFragment, toFragment } from './link';
import { remarkIfEmpty, showProblems } from './problems';

const byId = <Kind = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

const example = byId<HTMLSelectElement>('example');
const language = byId<HTMLSelectElement>('language');
const action = byId<HTMLSelectElement>('action');
const notice = byId('notice');

const schema = Editor.forJson(byId('schema'), 'Typeset or JSON Schema', refresh);
const value = Editor.forJson(byId('value'), 'Value', refresh);
const type = Editor.forResult(byId('type'), 'TypeScript type');
const translation = Editor.forResult(byId('translation'), 'Translation');
const output = Editor.forResult(byId('output'), 'Read output');
const analyst = new Analyst(show);

const NOTHING: Analysis = {
  isJsonSchema: false,
  findings: [],
  issues: undefined,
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

function refresh(): void {
  const draft = currentDraft();
  const isShown = ([, each]: [string, Draft]): boolean =>
    each.schema === draft.schema && each.value === draft.value;
  example.value = Object.entries(EXAMPLES).find(isShown)?.[0] ?? '';
  notice.textContent = '';
  document.body.ariaBusy = 'true';
  analyst.ask(draft);
}

function show(answer: Answer): void {
  const hasFailed = 'failure' in answer;
  const analysis = hasFailed ? NOTHING : answer;
  const { isJsonSchema, findings, issues } = analysis;
  if (hasFailed) notice.textContent = answer.failure;
  byId('schema-title').textContent = isJsonSchema ? 'JSON Schema' : 'Typeset';
  byId('translation-title').textContent = isJsonSchema ? 'As a typeset' : 'As JSON Schema';
  showProblems(byId('findings'), schema, findings);
  showProblems(byId('issues'), value, issues ?? []);
  remarkIfEmpty(
    byId('findings'),
    hasFailed ? 'Not checked.' : isJsonSchema ? 'Imported.' : 'No mistakes found.',
    !hasFailed,
  );
  remarkIfEmpty(
    byId('issues'),
    issues ? 'The value is valid.' : 'Not checked.',
    issues !== undefined,
  );
  type.text = analysis.type;
  translation.text = analysis.translation;
  output.text = analysis.output;
  document.body.ariaBusy = 'false';
}

async function share(): Promise<void> {
  history.replaceState(null, '', toFragment(currentDraft()));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = 'Link copied. It holds both texts, so whoever has it can read them.';
  } catch {
    notice.textContent = 'The link is in the address bar. Copy it from there.';
  }
}

/** A link that does not open leaves what is on the page. */
function openLink(): void {
  if (location.hash === '') return;
  const draft = fromFragment(location.hash);
  if (draft) load(draft);
  else notice.textContent = 'This link is damaged or was cut short, so it was not opened.';
}

example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
example.onchange = () => load(EXAMPLES[example.value]);
language.onchange = action.onchange = refresh;
byId('share').onclick = share;
addEventListener('hashchange', openLink);

load(Object.values(EXAMPLES)[0]);
openLink();
