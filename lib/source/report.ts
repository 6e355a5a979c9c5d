import { createColors } from 'picocolors';
import type { Diagnostic, Severity } from './diagnostic';
import { lineOf, placeOf, type Span } from './source';
import { printable, widthOf } from './width';

export type Colours = ReturnType<typeof createColors>;

export const NO_COLOURS: Colours = createColors(false);

/** How much of a long line is shown on each side of the caret. */
const CONTEXT = 100;

const INK = { error: 'red', warning: 'yellow', note: 'cyan' } as const satisfies Record<
  Severity,
  keyof Colours
>;

/** Draws a diagnostic: its place and message, the line with a caret, and its notes. */
export function report(diagnostic: Diagnostic, colours = NO_COLOURS): string {
  const { severity, message, span, hint, notes = [] } = diagnostic;
  const ink = colours[INK[severity]];
  const place = printable(span ? placeOf(span) : 'tccp');
  const lines = [`${colours.bold(`${place}:`)} ${ink(`${severity}:`)} ${printable(message)}`];
  if (span) {
    const { text, indent, width } = excerpt(span);
    const number = `  ${lineOf(span)}`;
    const caret = '^'.repeat(width) + (hint ? ` ${printable(hint)}` : '');
    lines.push(`${colours.dim(`${number} |`)} ${text}`.trimEnd());
    lines.push(
      `${colours.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${ink(caret)}`,
    );
  } else if (hint) {
    lines.push(`  ${printable(hint)}`);
  }
  return [...lines, ...notes.map((related) => report(related, colours))].join('\n');
}

function excerpt({ source, start, end }: Span): { text: string; indent: number; width: number } {
  const line = source.lineAround(start);
  const markEnd = Math.max(start, Math.min(end, line.end, start + CONTEXT));
  const from = Math.max(line.start, start - CONTEXT);
  const to = Math.min(line.end, markEnd + CONTEXT);
  const before = (from > line.start ? '…' : '') + printable(source.text.slice(from, start));
  const marked = printable(source.text.slice(start, markEnd));
  const after = printable(source.text.slice(markEnd, to)) + (to < line.end ? '…' : '');
  return { text: before + marked + after, indent: widthOf(before), width: widthOf(marked) || 1 };
}
