import { error, TccpError } from './diagnostic';
import type { Span } from './source';

/** Each limit has the flag `--max-NAME`. Past one comes a refusal, never a guess. */
export const LIMITS = {
  size: { value: 8 * 2 ** 20, unit: 'bytes in a program', kind: 'text' },
  nesting: { value: 1_000, unit: 'levels of nesting', kind: 'text' },
  row: { value: 2 ** 20, unit: 'bytes in a row of input', kind: 'text' },
  agents: { value: 5_000_000, unit: 'live agents', kind: 'limit' },
  steps: { value: 50_000_000, unit: 'steps in one instant or function call', kind: 'limit' },
  digits: { value: 1_000_000, unit: 'digits in a number', kind: 'limit' },
  splits: { value: 65_536, unit: 'splits of the store', kind: 'limit' },
  nodes: { value: 10_000_000, unit: 'search nodes for one question', kind: 'limit' },
  document: { value: 10_000_000, unit: 'characters held for LaTeX or HTML', kind: 'limit' },
  states: { value: 10_000_000, unit: 'states', kind: 'limit' },
} as const;

type LimitName = keyof typeof LIMITS;
export type Limits = Readonly<Record<LimitName, number>>;

export const LIMIT_NAMES = Object.keys(LIMITS) as LimitName[];

/** The default limits, but for those given. */
export function limitsWith(given: Partial<Limits> = {}): Limits {
  const entries = LIMIT_NAMES.map((name) => [name, given[name] ?? LIMITS[name].value]);
  return Object.fromEntries(entries) as Limits;
}

export const DEFAULT_LIMITS = limitsWith();

export function limitReached(
  name: LimitName,
  limits: Limits,
  span?: Span,
  hint?: string,
): TccpError {
  const { unit, kind } = LIMITS[name];
  const counted = limits[name] === 1 ? unit.replace(/s\b/, '') : unit;
  const message = `reached the limit of ${grouped(limits[name])} ${counted} (--max-${name} raises it)`;
  return new TccpError(kind, [error(message, span, hint)]);
}

/** 1234567 as `1,234,567`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
