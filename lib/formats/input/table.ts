// CSV and TSV: a header, then one record an instant.
import type { Entry, Row } from '../../machines/row';
import { textError, warning } from '../../source/diagnostic';
import { Source } from '../../source/source';
import { counted } from '../../source/wording';
import { Entries } from './entries';
import { HeaderSearch, type Header } from './header';
import { checkRowSize } from './line-buffer';
import type { Names } from './names';
import type { InputOptions } from './options';
import { cellAt, type Cell } from './record';
import { excerpt, WORD } from './spelling';

const DECIMAL_COMMA = /^\s*[+−-]?[\d.\u00a0\u202f]+,\d+(?:e[+-]?\d+)?\s*$/i;
const STARTS_CONSTRAINT = new RegExp(String.raw`^(${WORD})\s*(?:$|[=<>]|!=)`, 'u');

export class TableFormat {
  private readonly search: HeaderSearch;
  private body?: Body;

  /** `guessed`: only the first line said that this is a table. */
  constructor(
    private readonly names: Names,
    private readonly options: InputOptions,
    usualDelimiter: string,
    private readonly guessed = false,
  ) {
    this.search = new HeaderSearch(names, options, usualDelimiter);
  }

  read(line: Source): Iterable<Row> {
    if (this.body) return this.body.read(line);
    const header = this.search.read(line);
    if (header) this.body = new Body(header, this.options, this.guessed ? this.names : undefined);
    return [];
  }

  end(): void {
    if (this.body) return this.body.end();
    this.search.end();
    const { name, warn } = this.options;
    warn?.(warning('the table is empty', new Source(name, '').span()));
  }
}

class Body {
  private readonly entries: Entries;
  /** A record whose quoted cell goes on in the next line. */
  private open?: Source;
  /** Empty rows are instants only if a later row is not empty. */
  private emptyRows = 0;
  private rows = 0;
  /** How far the column `t` is ahead of the instants, while that stays the same. */
  private lead?: number;

  /** `doubted` is given where the header might have been a line of constraints. */
  constructor(
    private readonly header: Header,
    private readonly options: InputOptions,
    private readonly doubted?: Names,
  ) {
    this.entries = new Entries(options, header.splitter.delimiter === ';' ? ',' : '.');
  }

  read(line: Source): Iterable<Row> {
    const record = this.recordEndedBy(line);
    // A table copied from a document comes with the end of its code block.
    if (!record || record.text === '```') return [];
    const cells = this.cellsOf(record);
    if (cells.some(({ text }) => text !== '')) {
      return this.emptyRows > 0 ? this.afterEmptyRows(cells) : [this.rowOf(cells)];
    }
    this.emptyRows++;
    return [];
  }

  end(): void {
    // Splitting a record that is still open reports its quote.
    if (this.open) this.header.splitter.split(this.open);
  }

  private recordEndedBy(line: Source): Source | undefined {
    const { open } = this;
    const record = open
      ? new Source(open.name, `${open.text}\n${line.text}`, open.firstLine)
      : line;
    const goesOn = this.header.splitter.endsInQuotes(open ? `"${line.text}` : line.text);
    if (open && (!goesOn || record.text.length > this.options.limits.row)) {
      checkRowSize(record, this.options.limits);
    }
    this.open = goesOn ? record : undefined;
    return goesOn ? undefined : record;
  }

  private cellsOf(record: Source): Cell[] {
    const { columns, splitter } = this.header;
    // With one column there is no semicolon to show that the comma is a decimal one.
    const isNumber = columns.length === 1 && DECIMAL_COMMA.test(record.text);
    return isNumber ? [cellAt(record, 0, record.text.length)] : splitter.split(record);
  }

  private *afterEmptyRows(cells: readonly Cell[]): Iterable<Row> {
    while (this.emptyRows > 0) {
      this.emptyRows--;
      this.rows++;
      yield [];
    }
    yield this.rowOf(cells);
  }

  private rowOf(cells: readonly Cell[]): Row {
    const { columns } = this.header;
    const row: Entry[] = [];
    if (cells.length > columns.length) this.checkSurplus(cells);
    for (let i = 0; i < cells.length; i++) {
      const { text, span } = cells[i];
      if (text === '') continue;
      const column = columns[i];
      if (column.kind === 'instant') this.checkInstant(cells[i]);
      else if (column.kind === 'unnamed') {
        throw textError(`${excerpt(text)} stands in a column that has no name`, span);
      } else if (column.kind === 'family') {
        for (const entry of this.entries.ofFamily(column, text, span)) row.push(entry);
      } else if ('name' in column && column.kind !== 'computed') {
        this.checkIsData(cells[i], i);
        const entry = this.entries.ofCell(column, text, span);
        if (entry) row.push(entry);
      }
    }
    this.rows++;
    return row;
  }

  private checkSurplus(cells: readonly Cell[]): void {
    const { columns, splitter } = this.header;
    const surplus = cells.slice(columns.length).find(({ text }) => text !== '');
    if (!surplus) return;
    const sizes = `${counted(cells.length, 'cell')}, but the header has ${columns.length}`;
    const hint = `put quotes around a cell that holds ${JSON.stringify(splitter.delimiter)}`;
    throw textError(`this row has ${sizes}`, surplus.span, hint);
  }

  /** Rows are not placed by their `t`, so whoever leaves one out should hear of it. */
  private checkInstant({ text, span }: Cell): void {
    const lead = Number(text) - this.rows;
    this.lead ??= lead;
    if (lead === this.lead || !Number.isInteger(this.lead)) return;
    this.lead = NaN;
    const message = `this row is instant ${this.rows}: each row is one instant, whatever it says here`;
    this.options.warn?.(warning(message, span));
  }

  /** Catches a second header, and lines of constraints whose first was taken for a header. */
  private checkIsData({ text, span }: Cell, index: number): void {
    const repeats = text === this.header.cells[index].text;
    const name = repeats ? text : this.doubted && STARTS_CONSTRAINT.exec(text)?.[1];
    if (!name || this.options.program.vocabulary.atoms.has(name)) return;
    if (this.header.columns[index].kind === 'token' && name.length === 1) return;
    if (this.doubted?.exactly(name)) {
      const message = `${excerpt(text)} is no value, but the first line was read as a table's header`;
      throw textError(message, span, 'write name = value there too, or give --input-format');
    }
    if (repeats) throw textError(`this cell repeats the header ${excerpt(text)}`, span);
  }
}
