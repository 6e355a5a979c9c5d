// A fold's memory as Blanc and Echahed draw it: a row of values over a row for each clock.
import { padded, widthOf } from '../source/width';
import { printExpression } from '../syntax/print';
import { show } from '../terms/show';
import type { MemoryView } from './timeline';

/** Of a longer memory, only the two ends are drawn. */
const MOST_CELLS = 12;

/** The oldest cell is on the left. The cells of the interval are underlined. */
export function drawMemory({ fold, cells }: MemoryView): string[] {
  const mark = (ticks: boolean): string => (ticks ? '⊤' : '⊥');
  const columns = cells.map(({ value, left, right, inside }) => {
    const text = value === undefined ? '·' : show(value, undefined, 30);
    return [text, mark(left), mark(right), inside ? '‾'.repeat(widthOf(text)) : ''];
  });
  if (columns.length > MOST_CELLS) {
    columns.splice(MOST_CELLS / 2, columns.length - MOST_CELLS, ['…', '…', '…', '']);
  }
  const widths = columns.map(([text]) => widthOf(text));
  const rows = ['v ', 'x¹', 'x²', '  '].map((title, row) =>
    [title, ...columns.map((column, i) => padded(column[row], widths[i]))].join('  ').trimEnd(),
  );
  return [`memory of ${printExpression(fold)}`, ...rows.filter(Boolean).map((row) => `  ${row}`)];
}
