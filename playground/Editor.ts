import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Range } from './Places';
import type { Problem } from './Problem';

/** No red, which is for the marks. */
const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.string, color: '#17693a' },
    { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: '#2460c4' },
    { tag: tags.keyword, color: '#7239b3' },
    { tag: tags.comment, color: '#586174' },
  ]),
);

/** A CodeMirror editor, by the little that the page needs of one. */
export class Editor {
  private readonly view: EditorView;

  private constructor(parent: HTMLElement, label: string, extensions: Extension) {
    const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
    this.view = new EditorView({
      parent,
      extensions: [extensions, attributes, COLOURS, EditorView.lineWrapping],
    });
  }

  private static forInput(
    parent: HTMLElement,
    label: string,
    language: Extension,
    onChange: () => void,
  ): Editor {
    const listener = EditorView.updateListener.of(({ docChanged }) => docChanged && onChange());
    return new Editor(parent, label, [basicSetup, language, lintGutter(), listener]);
  }

  static forJson(parent: HTMLElement, label: string, onChange: () => void): Editor {
    return Editor.forInput(parent, label, json(), onChange);
  }

  static forScript(
    parent: HTMLElement,
    label: string,
    onChange: () => void,
    complete: CompletionSource,
  ): Editor {
    const language = [javascript({ typescript: true }), autocompletion({ override: [complete] })];
    return Editor.forInput(parent, label, language, onChange);
  }

  static forResult(parent: HTMLElement, label: string): Editor {
    return new Editor(parent, label, [
      EditorState.readOnly.of(true),
      javascript({ typescript: true }),
    ]);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert === this.text) return;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ from, to, severity, place, message }) => ({
      from,
      to,
      severity,
      message: `${place}: ${message}`,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  select({ from, to }: Range): void {
    const { length } = this.view.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }
}
