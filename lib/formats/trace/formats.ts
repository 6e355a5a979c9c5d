import { jsonlWriter } from './jsonl';
import { tableWriter } from './table';
import { textWriter } from './text';
import type { TraceContext, TraceWriter } from './writer';

type Opener = (context: TraceContext) => TraceWriter | Promise<TraceWriter>;

/** The values of `run --format`. An export is loaded only when it is asked for. */
export const TRACE_FORMATS = {
  text: textWriter,
  table: tableWriter,
  jsonl: jsonlWriter,
  csv: async (context) => (await import('./csv.js')).csvWriter(context),
  vcd: async (context) => (await import('./vcd.js')).vcdWriter(context),
  latex: async (context) => (await import('./latex/document.js')).latexWriter(context),
  html: async (context) => (await import('./html/page.js')).htmlWriter(context),
} as const satisfies Record<string, Opener>;

export type TraceFormat = keyof typeof TRACE_FORMATS;
