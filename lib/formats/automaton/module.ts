// The automaton as a JavaScript module. An instant is a jump on the state and a few tests, and
// allocates nothing. Whatever comes from the program's text is written as a string literal.
import type { Place } from '../../explore/automata/alphabet';
import { decisionOf, type Decision } from '../../explore/automata/decisions';
import { behaviourOf, type Emission, type Mealy } from '../../explore/automata/mealy';
import { entriesOf, plainOf, type Plain } from './values';
import * as runtime from './runtime';

/** The module's text, in pieces. */
export function* moduleOf(mealy: Mealy, kind: runtime.ModuleKind): Generator<string> {
  const { emissions } = mealy;
  const { places } = mealy.alphabet;
  const tokens = places.filter(({ input }) => input.isToken).map(({ input }) => input.name);
  const variables = places.flatMap((place, at) =>
    place.input.isToken ? [] : [variableOf(place, at)],
  );
  yield `${runtime.HEADER}\nconst TOKENS = [${tokens.map(literal).join(', ')}];\n`;
  yield* variables.map(({ constant }) => constant);
  yield* emissions.map((it, i) => (it.failure ? '' : `const OUT${i} = ${outputsOf(it)};\n`));
  yield `
function create() {
  let state = 0;
  return {
    react(inputs) {
      if (inputs == null || inputs[Symbol.iterator]) inputs = objectOf(inputs);
${variables.map(({ reading }) => indented(reading, 3)).join('')}      switch (state) {\n`;
  for (let state = 0; state < mealy.size; state++) {
    const decision = decisionOf(mealy.alphabet, behaviourOf(mealy, state));
    yield indented([`case ${state}:`], 4) + indented(statementsOf(decision, state, mealy), 5);
  }
  for (const [i, { failure }] of emissions.entries()) {
    if (failure)
      yield indented(
        [`case ${failedState(i, mealy)}:`, `  throw failure(${literal(failure)});`],
        4,
      );
  }
  yield `      }\n    },\n  };\n}\n${runtime.READ_NAMES}`;
  if (places.some(isInherited)) yield runtime.READ_OWN;
  if (variables.length > 0) yield runtime.READ_VALUES;
  if (emissions.some(({ failure }) => failure)) yield runtime.FAIL;
  yield runtime.EXPORTS[kind];
}

function statementsOf(decision: Decision, state: number, mealy: Mealy): string[] {
  if ('target' in decision) {
    const { target, emission } = decision;
    const { failure } = mealy.emissions[emission];
    if (failure)
      return [`state = ${failedState(emission, mealy)};`, `throw failure(${literal(failure)});`];
    return [...(target === state ? [] : [`state = ${target};`]), `return OUT${emission};`];
  }
  const place = mealy.alphabet.places[decision.place];
  const test = place.input.isToken ? read(place) : `digit${decision.place} >= ${decision.bound}`;
  const [above, below] = [decision.above, decision.below].map((it) =>
    statementsOf(it, state, mealy),
  );
  if (above.length === 1) return [`if (${test}) ${above[0]}`, ...below];
  return [`if (${test}) {`, ...above.map((line) => `  ${line}`), '}', ...below];
}

/** After a failure, the run stays in a state that only repeats it. */
function failedState(emission: number, { size, emissions }: Mealy): number {
  return size + emissions.slice(0, emission).filter(({ failure }) => failure).length;
}

/** What the module knows of an input variable, and the lines that turn its value into a digit. */
function variableOf(place: Place, at: number): { constant: string; reading: string[] } {
  const { name, domain } = place.input;
  const first = Number(place.mayBeAbsent);
  const values = Array.from({ length: domain!.size }, (_, i) => plainOf(domain!.at(i)));
  const [low, size] = [values[0], values.length];
  const isRange = values.every((it, i) => Number.isSafeInteger(it) && it === Number(low) + i);
  const facts = {
    name,
    domain: domain!.text,
    first,
    size,
    ...(isRange ? { low } : { texts: values.map(String) }),
  };
  const [value, digit] = [`value${at}`, `digit${at}`];
  const otherwise = `digitOf(INPUT${at}, ${value})`;
  const absent = place.mayBeAbsent ? `${value} == null ? 0 : ` : '';
  const decoding = isRange
    ? [
        `const ${digit} = ${absent}${rangeTest(value, Number(low), size)} ? ${value} + ${first - Number(low)} : ${otherwise};`,
      ]
    : [
        `let ${digit};`,
        `switch (${value}) {`,
        ...values.map((it, i) => `  case ${literal(it)}: ${digit} = ${first + i}; break;`),
        `  default: ${digit} = ${absent}${otherwise};`,
        '}',
      ];
  return {
    constant: `const INPUT${at} = ${JSON.stringify(facts)};\n`,
    reading: [`const ${value} = ${read(place)};`, ...decoding],
  };
}

function rangeTest(value: string, low: number, size: number): string {
  return `Number.isInteger(${value}) && ${value} >= ${low} && ${value} < ${low + size}`;
}

function read(place: Place): string {
  const { name } = place.input;
  if (isInherited(place)) return `own(inputs, ${literal(name)})`;
  return /^[a-z]\w*$/i.test(name) ? `inputs.${name}` : `inputs[${literal(name)}]`;
}

function isInherited({ input }: Place): boolean {
  return input.name in Object.prototype;
}

/** In an object literal, the key `__proto__` is an ordinary one only if it is computed. */
function outputsOf(emission: Emission): string {
  const members = entriesOf(emission).map(([name, value]) => {
    return `${name === '__proto__' ? `[${literal(name)}]` : literal(name)}: ${literal(value)}`;
  });
  return `Object.freeze(${members.length > 0 ? `{ ${members.join(', ')} }` : '{}'})`;
}

function literal(value: Plain): string {
  return JSON.stringify(value);
}

function indented(lines: readonly string[], depth: number): string {
  return lines.map((line) => `${'  '.repeat(depth)}${line}\n`).join('');
}
