// Refuses the mistakes in options that would otherwise give some other run without a word.
import { textError } from '../source/diagnostic';
import { LIMIT_NAMES } from '../source/limits';
import { didYouMean, listed } from '../source/wording';
import type { LoadOptions } from './languages';
import type { RunOptions } from './run';

/** Those of all methods, so that one object can be given to several. */
const OPTIONS: readonly (keyof LoadOptions | keyof RunOptions | 'graph' | 'ltl')[] = [
  ...(['name', 'language', 'goal', 'strict', 'systems', 'plugins', 'functions'] as const),
  ...(['limits', 'input', 'instants', 'show', 'queries', 'warn', 'seed', 'choose'] as const),
  ...(['choices', 'agents', 'explain', 'graph', 'ltl'] as const),
];

export function checkedForLoad(options: LoadOptions): LoadOptions {
  expectKeys(options, OPTIONS, 'option');
  const { limits = {} } = options;
  expectKeys(limits, LIMIT_NAMES, 'limit');
  for (const [name, value] of Object.entries(limits)) expectCount(`limits.${name}`, value);
  return options;
}

export function checked<T extends RunOptions>(options: T): T {
  expectKeys(options, OPTIONS, 'option');
  const { instants, seed = 0, input, choose = 'random' } = options;
  if (instants !== Infinity) expectCount('instants', instants);
  if (!Number.isSafeInteger(seed)) throw textError(`seed must be a whole number, and is ${seed}`);
  if (choose !== 'random' && choose !== 'first') {
    throw textError(`choose must be random or first, and is ${String(choose)}`);
  }
  for (const name of ['show', 'queries', 'choices', 'ltl']) {
    const list = (options as Record<string, unknown>)[name] ?? [];
    if (!Array.isArray(list)) throw textError(`${name} must be a list`);
  }
  if (input !== undefined && !(typeof input === 'object' && Symbol.iterator in input)) {
    throw textError(
      'input must be a list, with an object or a line of constraints for each instant',
    );
  }
  return options;
}

function expectKeys(object: unknown, known: readonly string[], noun: string): void {
  if (typeof object !== 'object' || object === null || Symbol.iterator in object) {
    throw textError(`the ${noun}s must be an object, with a key for each ${noun}`);
  }
  const key = Object.keys(object).find((it) => !known.includes(it));
  if (key === undefined) return;
  const hint = didYouMean(key, known) ?? `there are ${listed(known)}`;
  throw textError(`${key} is no ${noun}`, undefined, hint);
}

function expectCount(name: string, value: number | undefined): void {
  if (value === undefined || (Number.isInteger(value) && value >= 1)) return;
  const shown = typeof value === 'number' ? value : `of type ${typeof value}`;
  throw textError(`${name} must be a whole number from 1 up, and is ${shown}`);
}
