// A CodeMirror editor, with colours, diagnostics and the marks of agents.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import {
  Compartment,
  EditorState,
  StateEffect,
  StateField,
  type Extension,
} from '@codemirror/state';
import * as cm from '@codemirror/view';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import type { Language } from '../../syntax/item';
import { highlighter } from '../page/highlight';
import type { Mark } from '../shared/scene';
import type { Text } from '../shared/workspace';

/** A longer text is left plain, since it is lexed anew at every key. */
const LONGEST_COLOURED = 100_000;

/** The pixels that stay between the edge and what is scrolled into sight. */
const MARGIN = 24;

const setMarks = StateEffect.define<DecorationSet>();

/** An edit ends the run, and so its marks. */
const MARKS = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((it) => it.is(setMarks))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.outerDecorations.from(field),
});

export class Editor {
  private readonly view: EditorView;
  private readonly colours = new Compartment();
  private readonly extensions: Extension;

  constructor(
    readonly name: Text,
    parent: HTMLElement,
    onEdit: (text: string) => void,
  ) {
    const { label = name, placeholder = '' } = parent.dataset;
    this.view = new EditorView({ parent });
    this.extensions = [
      cm.lineNumbers(),
      cm.highlightSpecialChars(),
      cm.highlightActiveLineGutter(),
      cm.placeholder(placeholder),
      cm.keymap.of([
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      history(),
      bracketMatching(),
      MARKS,
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ top: MARGIN, bottom: MARGIN })),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && onEdit(state.doc.toString()),
      ),
    ];
  }

  /** Starts afresh, so that undo cannot bring in the text of another program. */
  open(doc: string): void {
    this.view.setState(
      EditorState.create({ doc, extensions: [this.extensions, this.colours.of([])] }),
    );
    this.view.scrollDOM.scrollTop = 0;
  }

  colourAs(language: Language): void {
    const stretchesOf = highlighter(language);
    const colours = EditorView.decorations.compute(['doc'], ({ doc }) => {
      const stretches = doc.length > LONGEST_COLOURED ? [] : stretchesOf(doc.toString());
      return Decoration.set(
        stretches.map(({ start, end, style }) =>
          Decoration.mark({ class: `ink-${style}` }).range(start, end),
        ),
      );
    });
    this.view.dispatch({ effects: this.colours.reconfigure(colours) });
  }

  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const own = diagnostics.flatMap(({ severity, message, hint, span }) =>
      span?.source.name === this.name
        ? {
            ...this.rangeOf(span),
            severity: severity === 'note' ? ('info' as const) : severity,
            message: hint ? `${message}\n${hint}` : message,
          }
        : [],
    );
    // The list of problems takes room from the editor, and might hide the cursor.
    const scrollIntoView = this.view.hasFocus && own.some(({ severity }) => severity !== 'info');
    this.view.dispatch(setDiagnostics(this.view.state, own), { scrollIntoView });
  }

  /** A mark leaves out the indentation of its lines. */
  mark(marks: readonly Mark[]): void {
    const { view } = this;
    const ranges = marks.flatMap(({ span, kind, title }) => {
      if (span.source.name !== this.name) return [];
      const { from, to } = this.rangeOf(span);
      const mark = Decoration.mark({ class: `agent-${kind}`, attributes: { title } });
      return Array.from(view.state.sliceDoc(from, to).matchAll(/\S.*/g), ({ 0: line, index }) =>
        mark.range(from + index, from + index + line.length),
      );
    });
    view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
    if (ranges.length === 0 || view.hasFocus) return;
    const from = ranges.reduce((least, it) => Math.min(least, it.from), Infinity);
    const to = ranges.reduce((most, it) => Math.max(most, it.to), 0);
    this.bringIntoSight(from, to);
  }

  /** Selects a span, and takes the focus there. */
  reveal(span: Span): void {
    const { from, to } = this.rangeOf(span);
    this.view.dom.closest('details')?.setAttribute('open', '');
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  /** Of a stretch that is too tall, the beginning. */
  private bringIntoSight(from: number, to: number): void {
    const { view } = this;
    const { scrollTop, clientHeight } = view.scrollDOM;
    const most = view.lineBlockAt(from).top - MARGIN;
    const least = view.lineBlockAt(to).bottom + MARGIN - clientHeight;
    view.scrollDOM.scrollTop = Math.min(most, Math.max(least, scrollTop));
  }

  /** A reader of input makes a source of each line. */
  private rangeOf({ source, start, end }: Span): { from: number; to: number } {
    const { doc } = this.view.state;
    const offset = doc.line(Math.min(source.firstLine, doc.lines)).from;
    return { from: Math.min(offset + start, doc.length), to: Math.min(offset + end, doc.length) };
  }
}
