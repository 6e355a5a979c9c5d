// Finding the header of a table, and with it the delimiter.
import { error, note, TccpError, warning } from '../../source/diagnostic';
import type { Source } from '../../source/source';
import { listed } from '../../source/wording';
import { countsInstants, type Family, type Names, type Target } from './names';
import type { RowOptions } from './options';
import { Splitter, type Cell } from './record';

type Column = Target | Family | { readonly kind: 'instant' | 'unnamed' | 'query' };

export interface Header {
  readonly splitter: Splitter;
  readonly cells: readonly Cell[];
  readonly columns: readonly Column[];
}

/** A line, cut at the delimiter that makes it most like a header. */
interface Candidate {
  readonly splitter: Splitter;
  readonly cells: readonly Cell[];
  /** How many of its cells are names of the program, or nearly so. */
  readonly score: number;
}

export const DELIMITERS = [',', ';', '\t', '|'];

/** Excel's way to name the delimiter, in a line above the header. */
export const SEPARATOR_LINE = /^"?sep=([,;\t|: ])"?[,;\t]*$/i;

const MOST_TITLES = 20;

/** Of two delimiters that do equally well, the earlier is taken. */
export function candidateOf(line: Source, delimiters: readonly string[], names: Names): Candidate {
  const candidates = delimiters.map((delimiter) => {
    const splitter = new Splitter(delimiter);
    const cells = cellsIfAny(splitter, line);
    const score = cells.reduce((sum, { text }) => sum + likeness(text, names), 0);
    return { splitter, cells, score };
  });
  return candidates.reduce((best, next) =>
    (next.score - best.score || next.cells.length - best.cells.length) > 0 ? next : best,
  );
}

function likeness(text: string, names: Names): number {
  if (countsInstants(text) || names.find(text) || names.family(text)) return 1;
  return !/[,;\t|]/.test(text) && names.resembles(text) ? 0.5 : 0;
}

/** A title may hold any quotes, and a header's quotes make sense only with the right delimiter. */
function cellsIfAny(splitter: Splitter, line: Source): Cell[] {
  try {
    return splitter.split(line);
  } catch (thrown) {
    if (thrown instanceof TccpError) return [];
    throw thrown;
  }
}

/** Reads the first lines of a table. Those in which no cell is like a name are titles. */
export class HeaderSearch {
  private readonly titles: Candidate[] = [];
  private delimiters: readonly string[];
  private afterTitle = false;

  constructor(
    private readonly names: Names,
    private readonly options: RowOptions,
    usualDelimiter: string,
  ) {
    this.delimiters = [...new Set([usualDelimiter, ...DELIMITERS])];
  }

  read(line: Source): Header | undefined {
    const declared = SEPARATOR_LINE.exec(line.text);
    if (declared) this.delimiters = [declared[1]];
    const { afterTitle } = this;
    this.afterTitle = false;
    if (declared || /^\s*(?:#|%|\/\/|```)|^[\s,;|"]*$/.test(line.text)) return undefined;
    const candidate = candidateOf(line, this.delimiters, this.names);
    if (candidate.score > 0) {
      const header = { ...candidate, columns: this.columnsOf(candidate.cells) };
      if (afterTitle) this.doubtTitle(candidate);
      return header;
    }
    const cells = candidate.cells.length > 0 ? candidate.cells : [{ ...line, span: line.span() }];
    this.afterTitle = true;
    if (this.titles.push({ ...candidate, cells }) > MOST_TITLES) this.end();
    return undefined;
  }

  /** There is no header: blames the line that has the best claim to be one. */
  end(): void {
    if (this.titles.length === 0) return;
    const widest = this.titles.reduce((best, next) => (width(next) > width(best) ? next : best));
    const { text, span } = widest.cells.find((cell) => cell.text !== '') ?? widest.cells[0];
    const [refusal] = this.names.refusal(text, span).diagnostics;
    const hint = 'a table starts with a header that names its columns';
    throw new TccpError('text', [{ ...refusal, hint }]);
  }

  /** A line as wide as the header and right above it may be the true header, all misspelt. */
  private doubtTitle(header: Candidate): void {
    const title = this.titles.at(-1)!;
    if (width(title) < width(header) || /\s/.test(title.cells[0].text)) return;
    const message = 'this line names nothing that the program knows, so it is read as a title';
    this.options.warn?.(warning(message, title.cells[0].span));
  }

  private columnsOf(cells: readonly Cell[]): Column[] {
    const columns = cells.map((_, index) => this.columnAt(index, cells));
    const firsts = new Map<string, Cell>();
    const computed: Cell[] = [];
    columns.forEach((column, index) => {
      if (!('name' in column)) return;
      const first = firsts.get(column.name);
      if (first) throw repeated(column.name, first, cells[index]);
      firsts.set(column.name, cells[index]);
      if (column.kind === 'computed') computed.push(cells[index]);
    });
    if (computed.length > 0) this.passOver(computed, columns[0].kind === 'instant');
    return columns;
  }

  private columnAt(index: number, cells: readonly Cell[]): Column {
    const { text, span } = cells[index];
    // R and pandas number the rows in a first column with no name.
    if (text === '') return { kind: index === 0 ? 'instant' : 'unnamed' };
    // An exported run has the answers to its queries, which tell nothing.
    if (text.startsWith('? ')) return { kind: 'query' };
    const family = this.names.family(text);
    if (family) return family;
    const target = this.names.find(text);
    if (countsInstants(text) && (!target || this.yields(target, index, cells))) {
      return { kind: 'instant' };
    }
    if (!target) throw this.names.refusal(text, span);
    return target;
  }

  /** Whether a first column `t` counts the instants although the program has a `t` or a `T`. */
  private yields(target: Target, index: number, cells: readonly Cell[]): boolean {
    const { text, span } = cells[index];
    const exact = text === target.name;
    if (cells.some((other, i) => other.text === target.name && (i > index || !exact))) return true;
    if (exact || text !== 't' || index > 0 || cells.length === 1) return false;
    if (target.input) {
      const hint = `write ${target.name} if it holds that input`;
      this.options.warn?.(warning('this column is taken to count the instants', span, hint));
    }
    return true;
  }

  /** An exported run, which starts with `t`, has the program's own signals beside its inputs. */
  private passOver(computed: readonly Cell[], isExport: boolean): void {
    const [{ text, span }] = computed;
    if (!isExport) throw this.names.refusal(text, span);
    const names = listed(computed.map((cell) => cell.text));
    this.options.warn?.(warning(`only inputs are read: the program computes ${names}`, span));
  }
}

function width({ cells }: Candidate): number {
  return cells.filter(({ text }) => text !== '').length;
}

function repeated(name: string, first: Cell, second: Cell): TccpError {
  const notes = [note('this is the first', first.span)];
  return new TccpError('text', [{ ...error(`${name} has two columns`, second.span), notes }]);
}
