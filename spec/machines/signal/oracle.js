// Random SIGNAL programs on small domains, and their reactions by brute force: every event is
// tested against the definitions of section 3.3. An absent signal is `undefined`.
const fc = require('fast-check');

const NUMBERS = ['x', 'm', 'n'];
const BOOLEANS = ['b', 'p', 'q'];
const SIGNALS = [...NUMBERS, ...BOOLEANS];
const INPUTS = ['x', 'b'];

const together = (...values) =>
  values.every((v) => (v === undefined) === (values[0] === undefined));

const lifted = (y, text, args, f) => ({
  text: `${y} := ${text}`,
  holds: (e) =>
    together(e[y], ...args.map((it) => e[it])) &&
    (e[y] === undefined || e[y] === f(...args.map((it) => e[it]))),
});

const when = (y, x, b) => ({
  text: `${y} := ${x} when ${b}`,
  holds: (e) => e[y] === (e[b] === true ? e[x] : undefined),
});

const constantWhen = (y, k, b) => ({
  text: `${y} := ${k} when ${b}`,
  holds: (e) => e[y] === (e[b] === true ? k : undefined),
});

const merge = (y, u, v) => ({
  text: `${y} := ${u} default ${v}`,
  holds: (e) => e[y] === (e[u] ?? e[v]),
});

const mergeConstant = (y, u, k) => ({
  text: `${y} := ${u} default ${k}`,
  holds: (e) => e[y] === e[u] || (e[u] === undefined && e[y] === k),
});

const delay = (y, x, initial) => ({
  text: `${y} := ${x} $ ${initial}`,
  initial,
  holds: (e, held) => together(e[y], e[x]) && (e[y] === undefined || e[y] === held),
  next: (e, held) => e[x] ?? held,
});

const relation = (text, args, f) => ({
  text,
  holds: (e) =>
    together(...args.map((it) => e[it])) &&
    (e[args[0]] === undefined || f(...args.map((it) => e[it]))),
});

const from = (names) => fc.constantFrom(...names);
const of = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
const [number, boolean, signal] = [NUMBERS, BOOLEANS, SIGNALS].map(from);

function moves(y, sources, any, constant) {
  return [
    of((x, b) => when(y, x, b), sources, boolean),
    of((k, b) => constantWhen(y, k, b), constant, boolean),
    of((u, v) => merge(y, u, v), sources, sources),
    of((u, k) => mergeConstant(y, u, k), sources, constant),
    of((x, k) => delay(y, x, k), any, constant),
  ];
}

/** A number reads only earlier ones in its instant, so its value is never unconstrained. */
function numberDefinition(y) {
  const earlier = from(NUMBERS.slice(0, NUMBERS.indexOf(y)));
  const sum = (u, v) => lifted(y, `(${u} + ${v} + 1) mod 3`, [u, v], (i, j) => (i + j + 1) % 3);
  return fc.oneof(...moves(y, earlier, number, from([0, 1, 2])), of(sum, earlier, earlier));
}

/** A Boolean may read any signal, itself included, or have no definition. */
function booleanDefinition(y) {
  return fc.oneof(
    ...moves(y, boolean, boolean, fc.boolean()),
    of((a) => lifted(y, `not ${a}`, [a], (v) => !v), boolean),
    of((a, c) => lifted(y, `${a} xor ${c}`, [a, c], (v, w) => v !== w), boolean, boolean),
    of((u, v) => lifted(y, `${u} < ${v}`, [u, v], (i, j) => i < j), number, number),
    of((u) => lifted(y, `${u} = 1`, [u], (i) => i === 1), number),
    fc.constant(relation('true', ['x'], () => true)),
  );
}

const constraint = fc.oneof(
  of((s, t) => relation(`synchro ${s}, ${t}`, [s, t], () => true), signal, signal),
  of((a, c) => relation(`${a} or ${c}`, [a, c], (v, w) => v || w), boolean, boolean),
  of((u) => relation(`${u} >= 1`, [u], (i) => i >= 1), number),
);

const programs = of(
  (...parts) => {
    const instructions = parts.flat();
    const body = [...instructions.map(({ text }) => text), 'p or not p', 'q or not q'].join(' | ');
    const text = `P { ? x in 0..2, b in {true, false} ! m, n, p, q } = (| ${body} |)`;
    return { text, instructions, start: instructions.map(({ initial }) => initial) };
  },
  ...['m', 'n'].map(numberDefinition),
  ...['p', 'q'].map(booleanDefinition),
  fc.array(constraint, { maxLength: 2 }),
);

const EVENTS = SIGNALS.reduce(
  (events, name) =>
    events.flatMap((event) =>
      [undefined, ...(NUMBERS.includes(name) ? [0, 1, 2] : [false, true])].map((value) => ({
        ...event,
        [name]: value,
      })),
    ),
  [{}],
);

function textOf(event, names = SIGNALS) {
  const present = names.filter((name) => event[name] !== undefined);
  return (
    present
      .map((name) => `${name}=${event[name]}`)
      .sort()
      .join(' ') || '.'
  );
}

/** Each event that a state allows, the silent one too, with the state that follows. */
function reactionsOf({ instructions }, state) {
  return EVENTS.filter((event) => instructions.every((it, i) => it.holds(event, state[i]))).map(
    (event) => ({
      event,
      text: textOf(event),
      row: textOf(event, INPUTS),
      next: instructions.map((it, i) => it.next?.(event, state[i])),
    }),
  );
}

/** The reactions of each state that can be reached. */
function behaviourOf(program) {
  const states = new Map([[String(program.start), reactionsOf(program, program.start)]]);
  for (const reactions of states.values()) {
    for (const { next } of reactions) {
      if (!states.has(String(next))) states.set(String(next), reactionsOf(program, next));
    }
  }
  return states;
}

module.exports = { behaviourOf, programs };
