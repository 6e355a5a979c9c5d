// tccp, by figure 1 of Alpuente, Gramlich and Villanueva (2006), rule for rule.
//
//   agent  STOP | { node, scope } | { left, right } | { hidden, local, agent }
//
// A transition ⟨A, s⟩ → ⟨A', s ⊔ told⟩ is `{ agent, told }`, with `end` if it ends the run.
const { assume } = require('./dice');
const { fresh, isKnown, listOf, show, solve, unlist } = require('./herbrand');
const { currentOf, follow } = require('./streams');
const { bind, guardOf, parse, termOf, toldBy, valuesOf } = require('./syntax');
const { evaluate } = require('./timed');
const { traceText } = require('../support/traces');

const STOP = { node: { kind: 'skip' } };
const MOST_TRANSITIONS = 100;

const inParallel = (agents) => agents.reduce((left, right) => ({ left, right }), STOP);

/** s ⊔ told. A local store only grows, so its `∃x s'` makes an earlier `∃x s` needless. */
function join(store, told) {
  const isOutgrown = ({ hidden }) => hidden && told.some((it) => it.hidden === hidden);
  return [...store.filter((it) => !isOutgrown(it)), ...told];
}

function isFinished({ node, scope, left, right, agent }) {
  if (left) return isFinished(left) && isFinished(right);
  if (agent) return isFinished(agent);
  const parts = node.kind === 'parallel' ? node.agents : node.body && [node.body];
  return node.kind === 'skip' || Boolean(parts?.every((it) => isFinished({ node: it, scope })));
}

function transitions(agent, store, program) {
  if (agent.left) return parallel(agent, store, program);
  if (agent.hidden) return hiding(agent, store, program);
  const { node, scope } = agent;
  const of = (inner, within = scope) => ({ node: inner, scope: within });
  const step = (next) => transitions(next, store, program);
  const each = (inner) =>
    valuesOf(node.domain, scope).map((v) => of(inner, bind(scope, [node.index], [v])));
  const view = viewOf(store, scope);
  switch (node.kind) {
    case 'skip':
      return [];
    case 'tell': // r1
      return view.telling((read) => toldBy(node.constraint, scope, read));
    case 'choice':
      return choice(
        node.branches.map((branch) => of(branch)),
        store,
      );
    case 'indexed-choice':
      return choice(each(node.branch), store);
    case 'now': {
      const branch = of(view.holds(node.guard) ? node.then : node.otherwise);
      const moves = step(branch);
      return moves.length > 0 ? moves /* r3, r4 */ : [{ agent: branch, told: [] }]; /* r5, r6 */
    }
    case 'parallel':
      return step(inParallel(node.agents.map((part) => of(part))));
    case 'indexed-parallel':
      return step(inParallel(each(node.body)));
    case 'hide': {
      const hidden = node.variables.map(fresh);
      return step({ hidden, local: [], agent: of(node.body, bind(scope, node.variables, hidden)) });
    }
    case 'call': {
      // r10
      const args = view.reading((read) => node.args.map((arg) => termOf(arg, scope, read)));
      const bodies = args ? program.bodiesOf(node.name, args) : [];
      return bodies.map(({ body, scope: own }) => ({ agent: of(body, own), told: [] }));
    }
    default:
      return extension(agent, view);
  }
}

/** r2 */
function choice(branches, store) {
  return branches
    .filter(({ node, scope }) => viewOf(store, scope).holds(node.guard))
    .map(({ node, scope }) => ({ agent: { node: node.body, scope }, told: [] }));
}

function parallel({ left, right }, store, program) {
  const [lefts, rights] = [left, right].map((agent) => transitions(agent, store, program));
  // r8, and its mirror image
  if (rights.length === 0) return lefts.map((a) => ({ ...a, agent: { left: a.agent, right } }));
  if (lefts.length === 0) return rights.map((b) => ({ ...b, agent: { left, right: b.agent } }));
  // r7
  assume(lefts.length * rights.length <= MOST_TRANSITIONS);
  return lefts.flatMap((a) =>
    rights.map((b) => ({
      agent: { left: a.agent, right: b.agent },
      told: [...a.told, ...b.told],
      end: ['aborted', 'assertion'].find((end) => end === a.end || end === b.end),
    })),
  );
}

/** r9: the agent runs on its local store and the global one, which sees the local under ∃. */
function hiding({ hidden, local, agent }, store, program) {
  return transitions(agent, [...local, { hidden, store }], program).map((move) => {
    const grown = join(local, move.told);
    const told = move.told.length > 0 ? [{ hidden, store: grown }] : [];
    return { agent: { hidden, local: grown, agent: move.agent }, told, end: move.end };
  });
}

/** The agents that the figure lacks. */
function extension({ node, scope, history = [] }, view) {
  const push = (stream, value, read) => {
    const rest = read({ kind: 'application', name: 'rest', args: [stream] });
    return [{ equal: [rest, listOf([value], fresh())] }];
  };
  switch (node.kind) {
    case 'abort':
      return [{ agent: STOP, told: [], end: 'aborted' }];
    case 'assert':
      return [
        { agent: STOP, told: [], end: view.holds(node.constraint) ? undefined : 'assertion' },
      ];
    case 'push':
      return view.telling((read) => push(node.stream, termOf(node.value, scope, read), read));
    case 'evaluate': {
      const value = view.reading((read) => view.value(termOf(node.expression, scope, read)));
      if (!value || !isKnown(value)) return [];
      return [{ agent: STOP, told: [{ equal: [termOf(node.target, scope), value] }] }];
    }
    case 'timed': {
      const longer = [...history, view.signals(history.at(-1))];
      const value = evaluate(node.expression, longer);
      const [{ told }] = view.telling((read) => (value ? push(node.target, value, read) : []));
      return [{ agent: { node, scope, history: longer }, told }];
    }
  }
}

const solutions = new WeakMap();

/** The store, as an agent reads it. */
function viewOf(store, scope) {
  const solution = () => solutions.get(store) ?? solutions.set(store, solve(store)).get(store);
  const value = (term) => solution().value(term);
  /** Names the places of each stream that is read: `S = [E1, …, En|Rest]`. */
  const reading = (build, places = []) => {
    let waits = false;
    const built = build(({ kind, name, args }) => {
      if (kind !== 'application' || !['cur', 'rest', 'values'].includes(name)) return undefined;
      const stream = scope[args[0].name];
      if (name === 'cur') return currentOf(value(stream)) ?? ((waits = true), fresh());
      const [elements, rest] = [unlist(value(stream)).items.map(fresh), fresh()];
      places.push({ equal: [stream, listOf(elements, rest)] });
      return name === 'rest' ? rest : listOf(elements);
    });
    return waits ? undefined : built;
  };
  const telling = (build, places = []) => {
    const told = reading(build, places);
    return told ? [{ agent: STOP, told: [...places, ...told] }] : [];
  };
  const holds = (node, places = []) => {
    if (node.parts)
      return node.parts[node.kind === 'conjunction' ? 'every' : 'some']((it) => holds(it));
    const guard = reading((read) => guardOf(node, scope, read), places);
    return (
      guard !== undefined &&
      (places.length > 0 ? solve([...store, ...places]) : solution()).entails(guard)
    );
  };
  const signals = (before = {}) =>
    Object.fromEntries([
      ...Object.entries(scope).map(([name, term]) => [name, follow(value(term), before[name])]),
      ...solution().tokens.map((token) => [token, { ticks: !before[token], isToken: true }]),
    ]);
  return { value, reading, telling, holds, signals };
}

/** Row t fills the next place of each stream that it names, and tells its tokens. */
function toldByRow(rows, t) {
  return Object.entries(rows[t] ?? {}).map(([name, value]) => {
    if (value === true) return { token: name };
    const earlier = rows.slice(0, t).filter((row) => name in row);
    return { equal: [{ variable: name }, listOf([...earlier.map(fresh), value], fresh())] };
  });
}

function recordOf(signals) {
  const ticking = Object.entries(signals).filter(([, { ticks }]) => ticks);
  const variables = ticking.filter(([, { isToken }]) => !isToken);
  return {
    signals: Object.fromEntries(variables.map(([name, { value }]) => [name, show(value)])),
    tokens: ticking.filter(([, { isToken }]) => isToken).map(([token]) => token),
  };
}

/** Every trace of a program, as a text. */
function tracesOf(text, { instants, input: rows = [] }) {
  const program = parse(text, 'tccp');
  const traces = new Set();
  let work = 0;
  const run = (agent, earlier, records, before) => {
    assume(++work <= MOST_TRANSITIONS);
    const t = records.length;
    const store = [...earlier, ...toldByRow(rows, t)];
    if (!solve(store)) return traces.add(traceText(records, 'inconsistent'));
    const signals = viewOf(store, program.scope).signals(before);
    const trace = [...records, recordOf(signals)];
    const moves = transitions(agent, store, program);
    if (moves.length === 0) {
      const end = isFinished(agent) ? 'terminated' : t + 1 >= rows.length && 'suspended';
      moves.push({ agent, told: [], end });
    }
    for (const { agent: next, told, end } of moves) {
      if (end || t + 1 === instants) traces.add(traceText(trace, end || 'limit'));
      else run(next, join(store, told), trace, signals);
    }
  };
  run({ node: program.goal, scope: program.scope }, [], []);
  return [...traces].sort();
}

module.exports = { tracesOf };
