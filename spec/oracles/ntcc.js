// The operational semantics of tcc, with the sums of ntcc under every schedule.
const { coreOf } = require('./core');
const { assume } = require('./dice');
const { isKnown, show, solve } = require('./herbrand');
const { parse } = require('./syntax');
const { traceText } = require('../support/traces');

const MOST_STEPS = 6000;

/**
 * The configurations in which an instant may come to rest. Only a sum of several branches makes
 * the schedule matter, since the store only grows. So each such sum guesses at once which branch
 * it will take, and asks for that guard alone; a guess is wrong if the sum is left waiting with
 * some other branch open. Whatever a schedule does, some right guesses do, and the reverse.
 */
function* restingPoints(agent, step) {
  step();
  const store = solve(agent.flatMap(({ told }) => told ?? []));
  if (!store) return yield { agent };
  const isOpen = ({ guard }) => store.entails(guard);
  const ask = agent.find(({ sum }) => sum?.length === 1 && isOpen(sum[0]));
  const sum = agent.find((part) => part.sum?.length > 1);
  const others = agent.filter((part) => part !== (ask ?? sum));
  if (ask) yield* restingPoints([...others, ...ask.sum[0].body()], step);
  else if (sum) {
    for (const guess of sum.sum)
      yield* restingPoints([...others, { sum: [guess], among: sum.sum }], step);
  } else if (!agent.some(({ among }) => among?.some(isOpen))) yield { agent, store };
}

function toldByRow(row = {}) {
  return Object.entries(row).map(([name, value]) =>
    value === true ? { token: name } : { equal: [{ variable: name }, String(value)] },
  );
}

function recordOf(store, globals) {
  const values = globals.map((name) => [name, store.value({ variable: name })]);
  const known = values.filter(([, value]) => isKnown(value));
  return {
    signals: Object.fromEntries(known.map(([name, v]) => [name, show(v)])),
    tokens: store.tokens,
  };
}

/** Every trace of a program, as a text. */
function tracesOf(text, { instants, input: rows = [] }) {
  const program = parse(text, 'tcc');
  const traces = new Set();
  let steps = 0;
  const step = () => assume(++steps <= MOST_STEPS);
  const run = (start, earlier) => {
    const end = (stores, why) =>
      traces.add(
        traceText(
          stores.map((it) => recordOf(it, program.globals)),
          why,
        ),
      );
    const given = [...start, { told: toldByRow(rows[earlier.length]) }];
    for (const { agent, store } of restingPoints(given, step)) {
      const stores = [...earlier, store];
      const future = store && agent.filter(({ unless }) => unless && !unless.some(store.entails));
      if (!store) end(earlier, 'inconsistent');
      else if (agent.some((part) => part.end)) end(earlier, 'aborted');
      else if (agent.some(({ assertion: c }) => c && !store.entails(c))) end(stores, 'assertion');
      else if (future.length === 0) end(stores, 'terminated');
      else if (stores.length === instants) end(stores, 'limit');
      else
        run(
          future.flatMap(({ body }) => body({ store, earlier })),
          stores,
        );
    }
  };
  run(coreOf(program.goal, program.scope, program), []);
  return [...traces].sort();
}

module.exports = { tracesOf };
