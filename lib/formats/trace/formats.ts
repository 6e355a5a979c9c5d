import { csvWriter } from './csv';
import { htmlWriter } from './html/page';
import { jsonlWriter } from './jsonl';
import { latexWriter } from './latex/document';
import { tableWriter } from './table';
import { textWriter } from './text';
import { vcdWriter } from './vcd';
import type { TraceContext, TraceWriter } from './writer';

/** The values of `run --format`. */
export const TRACE_FORMATS = {
  text: textWriter,
  table: tableWriter,
  jsonl: jsonlWriter,
  csv: csvWriter,
  vcd: vcdWriter,
  latex: latexWriter,
  html: htmlWriter,
} as const satisfies Record<string, (context: TraceContext) => TraceWriter>;

export type TraceFormat = keyof typeof TRACE_FORMATS;
