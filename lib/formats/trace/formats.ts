import { jsonlWriter } from './jsonl';
import { tableWriter } from './table';
import { textWriter } from './text';
import type { TraceContext, TraceWriter } from './writer';

/** The values of `run --format`. */
export const TRACE_FORMATS = {
  text: textWriter,
  table: tableWriter,
  jsonl: jsonlWriter,
} as const satisfies Record<string, (context: TraceContext) => TraceWriter>;

export type TraceFormat = keyof typeof TRACE_FORMATS;
