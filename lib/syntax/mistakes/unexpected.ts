// What was found, and what could usefully have stood there.
import { error, type Diagnostic } from '../../source/diagnostic';
import { lineOf } from '../../source/source';
import { listed, nearest } from '../../source/wording';
import type { Failure, Mistake } from './failure';

/** What to call the phrases and classes of tokens. Any other is named by how it can begin. */
const NAMES = new Map(
  Object.entries({
    'a declaration or an agent': 'item',
    'an agent': 'agent component unit plain choice earlier form',
    'a branch': 'branch',
    'a constraint': 'constraints constraint conjunction literal guards',
    'a term': 'terms term product factor',
    'an expression':
      'expressions expression both denial sum summand signed flow sampled some every negated added scaled opposed',
    'an instruction': 'process',
    'an initial value': 'initial number',
    'a formula': 'formula implication anyOf allOf release until modal',
    'a comparison': 'relation plainRelation',
    'a domain such as 0..9 or {a, b}': 'domain',
    'an interval such as [start .. now]': 'interval',
    'a bound (start, now or -n clock)': 'bound',
    "'='": 'equals',
    'a clock': 'clock',
    'a count': 'count',
    'an operator': 'operator',
    'a variable': 'binders binder variable',
    'a name':
      'global input output signal title port identifier identifiers %word %name %variable %number',
  }).flatMap(([name, symbols]) => symbols.split(' ').map((symbol) => [symbol, name])),
);

/** A whole term or constraint could always go on with these, so to list them tells nothing. */
const OPERATORS = new Set(
  '+ * / div mod and or xor fby ^ <- <(-) <~ <-> until release default when $ ^= !!'
    .split(' ')
    .map((text) => `"${text}"`),
);

export function unexpected(failure: Failure): Diagnostic {
  const { found, index, fullStop, span } = failure;
  const end = fullStop ? 'a full stop' : 'the end of the text';
  const what = found ? `'${failure.written(index)}'` : end;
  return error(`expected ${listed(expectations(failure), 'or')}, found ${what}`, span);
}

function expectations(failure: Failure): string[] {
  const { start, index } = failure;
  if (start === 'item' && index === 0 && !failure.wants('agent')) return ['a rule'];
  const symbols = failure.expected((symbol) => NAMES.has(symbol));
  const names = new Set(symbols.filter((symbol) => !isNoise(symbol, failure)).map(nameOf));
  if (failure.couldEnd) names.add(start === 'item' ? 'a full stop' : 'nothing more');
  if (names.size === 0) return ["'<-'", "'<~'"];
  if (names.has('a formula')) names.delete('an expression');
  if (names.has('an agent')) names.delete('a comparison');
  if (names.size > 1) names.delete('a term');
  return [...names];
}

/** Whether a symbol would only go on with something that is whole as it stands. */
function isNoise(symbol: string, failure: Failure): boolean {
  const follows = (...names: string[]): boolean => failure.ended(...names) !== undefined;
  switch (NAMES.has(symbol) ? nameOf(symbol) : symbol) {
    case '"("':
      return follows('atom', 'variable', 'token', 'form', 'flow') || failure.wants('":-"');
    case '"-"':
      return follows('term', 'sum', 'added');
    case '"->"':
      return follows('formula');
    case '"in"':
      return follows('term', 'sum', 'global') && !follows('expression');
    case 'a comparison':
      return follows('token', 'form', 'expression', 'flow');
    default:
      return OPERATORS.has(symbol);
  }
}

function nameOf(symbol: string): string {
  return NAMES.get(symbol) ?? `'${symbol.slice(1, -1)}'`;
}

/** A name stands where a keyword much like it is due. */
export const misspeltKeyword: Mistake = (failure) => {
  const due = failure.expected((symbol) => NAMES.has(symbol)).filter((one) => !OPERATORS.has(one));
  const meant = isName(failure, failure.index) && nearest(failure.text, keywordsIn(due));
  return meant ? { ...unexpected(failure), hint: `did you mean ${meant}?` } : undefined;
};

/** A misspelt keyword at the start of an agent or an item reads as a call, and fails only later. */
export const misspeltOpener: Mistake = (failure) => {
  const at = failure.agentStart ?? 0;
  if (!isName(failure, at) || !failure.found) return undefined;
  const openers = failure.openers(['sharedItem', 'item', 'form', 'guarded', 'hider']);
  const meant = nearest(failure.textAt(at), keywordsIn(openers));
  if (!meant || !failure.goesFurtherWith(meant, at)) return undefined;
  return error(
    `${failure.written(at)} is not a keyword`,
    failure.spanAt(at),
    `did you mean ${meant}?`,
  );
};

function isName(failure: Failure, index: number): boolean {
  return failure.typeAt(index) === 'name' || failure.typeAt(index) === 'variable';
}

function keywordsIn(symbols: readonly string[]): string[] {
  return symbols.flatMap((symbol) => /^"([a-z]+)"$/.exec(symbol)?.[1] ?? []);
}

/** The item could end before a line on which another begins. */
export const missingFullStop: Mistake = (failure) => {
  const { start, index, found, span, couldEnd } = failure;
  if (start !== 'item' || !found || !couldEnd) return undefined;
  if (lineOf(failure.spanAt(index - 1)) === lineOf(span)) return undefined;
  const end = failure.endOf('item', index);
  if (end === undefined && found.type === 'symbol') return undefined;
  const { source, end: offset } = failure.spanAt(index - 1);
  const mayBeParallel = failure.wants('"||"') && failure.endOf('agent', index) === end;
  const what = mayBeParallel ? "a full stop or '||'" : 'a full stop';
  const message = `${what} is missing before '${failure.written(index)}' on line ${lineOf(span)}`;
  return error(message, source.span(offset, offset));
};
