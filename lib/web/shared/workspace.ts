// All that a user writes. It is what a link carries, and what a draft keeps.
import { INPUT_FORMATS, type InputFormat } from '../../formats/input/options';
import type { Language } from '../../syntax/item';

export interface Workspace {
  readonly name: string;
  readonly language: Language;
  readonly program: string;
  /** The environment, a row an instant. With none, inputs are chosen. */
  readonly input: string;
  readonly format: InputFormat;
  readonly goal: string;
  /** Guards, with semicolons between them. */
  readonly queries: string;
  /** The only variables and tokens to observe, with commas between them. */
  readonly show: string;
  /** How many instants a press of Run performs. */
  readonly instants: string;
  readonly seed: string;
  /** To be verified in place of the program's properties. */
  readonly formula: string;
}

export const LANGUAGE_TITLES: Readonly<Record<Language, string>> = {
  tccp: 'tccp',
  tcc: 'tcc and ntcc',
  ttrs: 'Timed rewriting',
  signal: 'SIGNAL',
};

export const BLANK: Workspace = {
  name: 'untitled',
  language: 'tccp',
  program: '',
  input: '',
  format: 'csv',
  goal: '',
  queries: '',
  show: '',
  instants: '',
  seed: '',
  formula: '',
};

const FIELDS = Object.keys(BLANK) as (keyof Workspace)[];

/** The names of the two texts that have an editor, as diagnostics give them. */
export type Text = 'program' | 'input';

/** Reads what came from outside. A field that is missing is blank; a wrong one spoils it all. */
export function workspaceOf(data: unknown): Workspace | undefined {
  if (typeof data !== 'object' || data === null || !('program' in data)) return undefined;
  const given: Record<string, unknown> = { ...BLANK, ...data };
  if (FIELDS.some((field) => typeof given[field] !== 'string')) return undefined;
  // An editor counts every line ending as one character, and so must the spans that it shows.
  const texts = FIELDS.map((field) => [
    field,
    String(given[field])
      .replace(/^\ufeff|\r(?=\n)/g, '')
      .replaceAll('\r', '\n'),
  ]);
  const workspace = Object.fromEntries(texts) as Workspace;
  const { language, format } = workspace;
  const isKnown = Object.hasOwn(LANGUAGE_TITLES, language) && INPUT_FORMATS.includes(format);
  return isKnown ? workspace : undefined;
}

export function areAlike(a: Workspace, b: Workspace): boolean {
  return FIELDS.every((field) => a[field] === b[field]);
}
