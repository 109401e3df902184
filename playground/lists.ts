import type { Editor } from './Editor';
import type { Problem } from './Problem';

// Everything here came from what someone typed, so it goes into the page only as text nodes.

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** Marks problems in an editor, and lists each as a button that selects its place. */
export function showProblems(
  list: HTMLElement,
  editor: Editor,
  problems: readonly Problem[],
): void {
  editor.mark(problems);
  const items = problems.map((problem) => {
    const button = element(
      'button',
      problem.severity,
      element('code', '', problem.place),
      ' ',
      problem.message,
    );
    button.onclick = () => editor.select(problem);
    return element('li', '', button);
  });
  list.replaceChildren(...items);
}

/** Adds a line that has no place in the text. It goes first, where a long list cannot hide it. */
export function addRemark(list: HTMLElement, remark: string, isGood: boolean): void {
  if (remark !== '') list.prepend(element('li', isGood ? 'remark good' : 'remark', remark));
}
