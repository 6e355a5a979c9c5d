// The texts and fields of a workspace, and what the check says of them.
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import { counted } from '../../source/wording';
import { byId, fill, h } from '../page/dom';
import type { Outline, Scene } from '../shared/scene';
import { LANGUAGE_TITLES, type Workspace } from '../shared/workspace';
import { Quoter } from './code';
import { Editor } from './editor';

const MOST_PROBLEMS = 100;

export class SourceView {
  readonly quoter = new Quoter((span) => this.reveal(span));
  private readonly program: Editor;
  private readonly input: Editor;
  private diagnostics: readonly Diagnostic[] = [];
  private hasFailure = false;
  private readonly fields = new Map(
    Array.from(document.querySelectorAll<HTMLInputElement>('[data-field]'), (field) => [
      field.dataset.field as keyof Workspace,
      field,
    ]),
  );

  constructor(onEdit: (change: Partial<Workspace>) => void) {
    this.program = new Editor('program', byId('program'), (program) => onEdit({ program }));
    this.input = new Editor('input', byId('input'), (input) => onEdit({ input }));
    const languages = Object.entries(LANGUAGE_TITLES);
    fill(
      byId('language'),
      languages.map(([value, title]) => h('option', { value }, title)),
    );
    for (const [name, field] of this.fields) {
      field.addEventListener('input', () => onEdit({ [name]: field.value }));
    }
  }

  open(workspace: Workspace): void {
    this.program.open(workspace.program);
    this.input.open(workspace.input);
    for (const [name, field] of this.fields) field.value = workspace[name];
    this.colour(workspace);
  }

  colour({ language }: Workspace): void {
    this.program.colourAs(language);
    this.quoter.language = language;
  }

  /** A drawer that is shut still says what it holds. */
  show(workspace: Workspace, outline: Outline | undefined, all: readonly Diagnostic[]): void {
    const { input, goal, queries, show, instants, seed } = workspace;
    // Whoever has yet to write a program needs no error.
    const diagnostics = workspace.program.trim() ? all.slice(0, MOST_PROBLEMS) : [];
    this.diagnostics = diagnostics;
    this.underline([]);
    // A note is only underlined, since every fold has one.
    const problems = diagnostics.filter(({ severity }) => severity !== 'note');
    fill(byId('problems'), this.quoter.problems(problems));
    const options = [
      goal,
      queries,
      show,
      instants && `${instants} instants`,
      seed && `seed ${seed}`,
    ];
    fill(byId('options-summary'), options.filter(Boolean).join(' · '));
    fill(byId('input-summary'), outline?.rows !== undefined && counted(outline.rows, 'row'));
    document.body.classList.toggle('has-table', input.trim() !== '');
  }

  /** Marks the agents of the selected instant, and the cause if the run fails in it. */
  follow(scene: Scene | undefined): void {
    const failure = scene?.end?.diagnostic;
    this.program.mark(scene?.marks ?? []);
    if (failure || this.hasFailure)
      this.underline(failure ? [failure, ...(failure.notes ?? [])] : []);
  }

  private underline(failure: readonly Diagnostic[]): void {
    this.hasFailure = failure.length > 0;
    for (const editor of [this.program, this.input])
      editor.showDiagnostics([...this.diagnostics, ...failure]);
  }

  private reveal(span: Span): void {
    (span.source.name === 'input' ? this.input : this.program).reveal(span);
  }
}
