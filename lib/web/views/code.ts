// Pieces that several views show: coloured code, places in the source, and diagnostics.
import { clipped, whereText } from '../../formats/trace/ending';
import type { AgentView } from '../../machines/machine';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import type { Language } from '../../syntax/item';
import { h, type Child } from '../page/dom';
import { highlighter } from '../page/highlight';

const LONGEST = 400;

/** The library names a text after its flag, and the page after its field. */
const FIELDS = new Map([
  ['--ltl', 'formula'],
  ['--goal', 'goal'],
  ['--query', 'queries'],
]);

/** The program that the views speak of. */
export class Quoter {
  private stretchesOf = highlighter('tccp');

  constructor(private readonly reveal: (span: Span) => void) {}

  set language(language: Language) {
    this.stretchesOf = highlighter(language);
  }

  code(whole: string): HTMLElement {
    const text = clipped(whole, LONGEST);
    const code = h('code');
    let done = 0;
    for (const { start, end, style } of this.stretchesOf(text)) {
      code.append(text.slice(done, start), h(`span.ink-${style}`, {}, text.slice(start, end)));
      done = end;
    }
    code.append(text.slice(done));
    return code;
  }

  /** A button that leads to the place, if it is in an editor. */
  place(subject: Pick<AgentView, 'span' | 'labels'>): Child {
    const { span } = subject;
    if (!span) return undefined;
    const { name } = span.source;
    if (name !== 'program' && name !== 'input') return h('span.quiet', {}, FIELDS.get(name));
    const text = (name === 'input' ? 'input, ' : '') + whereText(subject);
    return h('button.link', { type: 'button', onclick: () => this.reveal(span) }, text);
  }

  problems(diagnostics: readonly Diagnostic[]): HTMLElement[] {
    return diagnostics.flatMap((diagnostic) => {
      const { severity, message, hint, notes = [] } = diagnostic;
      const line = h(
        `li.problem.${severity}`,
        {},
        h('span.badge', {}, severity),
        h('p', {}, withoutFlags(message), hint && h('span.quiet', {}, hint)),
        this.place(diagnostic),
      );
      return [line, ...this.problems(notes)];
    });
  }
}

/** The page has no command line, so advice about its flags would mislead. */
export function withoutFlags(message: string): string {
  return message
    .replace(/ \(--[\w-]+ (?:raises|sets) it\)/, '')
    .replace(/^--show/, '“Observe only”');
}
