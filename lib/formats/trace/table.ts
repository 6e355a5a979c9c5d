// The chronogram as text, in blocks as wide as the terminal.
import type { InstantRecord } from '../../simulate/records';
import { padded, printable, widthOf } from '../../source/width';
import { lanesOf, type Lane, type Subject } from './chronogram';
import { endText } from './ending';
import { instantText } from './text';
import type { TraceContext, TraceWriter } from './writer';

const ABSENT = '⊥';
const GAP = '  ';

type Look = Subject & Pick<TraceContext, 'colours' | 'width'>;

export function tableWriter(context: TraceContext): TraceWriter {
  const table = new Table(context);
  // A table has no place for agents and rules, so they follow it.
  const details: string[] = [];
  const withDetails = (block: string): string => block && block + details.splice(0).join('');
  return {
    instant(record) {
      const text = withDetails(table.add(record));
      if (record.agents || record.derivations) details.push(instantText(record, context));
      return text;
    },
    flush: () => withDetails(table.flush()),
    end: (record) => table.flush() + details.join('') + endText(record, context),
  };
}

/** A whole trace. From the instant `loop` on, it repeats for ever. */
export function tableText(records: readonly InstantRecord[], look: Look, loop?: number): string {
  const table = new Table(look, loop);
  return records.map((record) => table.add(record)).join('') + table.flush();
}

class Table {
  private block: InstantRecord[] = [];
  private used = 0;
  private readonly fixed: readonly Lane[];
  private readonly margin: number;

  constructor(
    private readonly look: Look,
    private readonly loop = Infinity,
  ) {
    this.fixed = lanesOf(look, []);
    this.margin = widest(this.fixed.map(({ name }) => name)) + 2;
  }

  /** Gives a block when one is full. */
  add(record: InstantRecord): string {
    const width = GAP.length + widest(this.column(record, this.fixed));
    const full = this.margin + this.used + width > this.look.width ? this.flush() : '';
    this.block.push(record);
    this.used += width;
    return full;
  }

  flush(): string {
    const { block, look, loop } = this;
    if (block.length === 0) return '';
    const { bold, dim, yellow } = look.colours;
    const lanes = lanesOf(look, block);
    const names = ['t', ...lanes.map(({ name }) => printable(name))];
    const columns = block.map((record) => this.column(record, lanes));
    const widths = columns.map(widest);
    const line = (row: number): string =>
      columns.map((column, i) => GAP + padded(column[row], widths[i])).join('');
    const margin = widest(names);
    const lines = names.map((name, row) => {
      const cells = line(row).slice(1).trimEnd();
      const inked = row === 0 ? bold(cells) : cells.replaceAll(ABSENT, dim(ABSENT));
      return `${bold(padded(name, margin))} ${dim('│')}${inked}`;
    });
    if (block.at(-1)!.t >= loop) {
      const marks = block.map(({ t }, i) =>
        t < loop
          ? ' '.repeat(widths[i] + 2)
          : (t === loop ? '  ↻' : '───') + '─'.repeat(widths[i] - 1),
      );
      lines.push(`${' '.repeat(margin)} ${dim('│')}${yellow(marks.join('').slice(1))}`);
    }
    this.block = [];
    this.used = 0;
    return `${lines.join('\n')}\n\n`;
  }

  private column(record: InstantRecord, lanes: readonly Lane[]): string[] {
    const cells = lanes.map(({ kind, cell }) => {
      const value = cell(record);
      if (kind === 'query') return value ? 'yes' : 'no';
      return value === undefined ? ABSENT : kind === 'token' ? '●' : printable(value);
    });
    return [String(record.t), ...cells];
  }
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 1);
}
