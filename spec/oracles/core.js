// Translates tcc and ntcc into their core, lazily, by the definition of each derived form.
// A core agent is a list of parts in parallel:
//
//   { told } | { end: 'aborted' } | { assertion } | { sum: [{ guard, body }] } | { unless, body }
//
// where `body()` gives a core agent. That of an `unless` is given the instant that has just ended.
const { fresh, isKnown } = require('./herbrand');
const { bind, guardOf, termOf, toldBy, valuesOf } = require('./syntax');
const { evaluate } = require('./timed');

/** All the values that a variable takes in the programs under test. */
const VALUES = ['0', '1', '2'];

const TRUE = { all: [] };
const when = (guard, body) => [{ sum: [{ guard, body }] }];
const unless = (guards, body) => [{ unless: guards, body }];
const next = (body) => unless([], body);
const oneOf = (bodies) => [{ sum: bodies.map((body) => ({ guard: TRUE, body })) }];

const delayed = (n, body) => (n === 0 ? body() : next(() => delayed(n - 1, body)));
const always = (body) => [...body(), ...next(() => always(body))];
const eventually = (body) => oneOf([body, () => next(() => eventually(body))]);
const whenever = (c, body) => [...when(c, body), ...unless([c], () => whenever(c, body))];

/** Rewrites what an agent leaves for the next instant. */
function mapFuture(agent, rewrite) {
  return agent.flatMap((part) => {
    if (part.unless) return rewrite(part.unless, part.body);
    if (!part.sum) return part;
    const branch = ({ guard, body }) => ({ guard, body: () => mapFuture(body(), rewrite) });
    return { sum: part.sum.map(branch) };
  });
}

function watching(c, agent) {
  return mapFuture(agent, (guards, body) =>
    unless([...guards, c], (last) => watching(c, body(last))),
  );
}

function time(c, agent) {
  const later = (guards, body) => unless(guards, (last) => time(c, () => body(last)));
  return whenever(c, () => mapFuture(agent(), later));
}

/** A variable has the value of its last tick. In the fold's first instant, any value is a tick. */
function fold(node, scope, history) {
  return next(({ store, earlier }) => {
    const signals = Object.fromEntries(store.tokens.map((token) => [token, { ticks: true }]));
    for (const [name, term] of Object.entries(scope)) {
      const value = [...earlier, store].map((it) => it.value(term)).findLast(isKnown);
      const ticks = history.length === 0 ? value !== undefined : isKnown(store.value(term));
      signals[name] = { value, ticks };
    }
    const longer = [...history, signals];
    const value = evaluate(node.expression, longer);
    const told = value ? [{ equal: [termOf(node.target, scope), value] }] : [];
    return [{ told }, ...fold(node, scope, longer)];
  });
}

/** `recursions` holds the agents that the `mu`s around the node name. */
function coreOf(node, scope, program, recursions = {}) {
  const of =
    (inner, within = scope) =>
    () =>
      coreOf(inner, within, program, recursions);
  const guard = (inner = node.guard, within = scope) => guardOf(inner, within);
  const branch = (it, within) => ({ guard: guard(it.guard, within), body: of(it.body, within) });
  const indexed = () => valuesOf(node.domain, scope).map((v) => bind(scope, [node.index], [v]));
  const delays = () =>
    valuesOf({ low: node.delays.least, high: node.delays.most }, scope).map(
      (n) => () => delayed(Number(n), of(node.body)),
    );
  switch (node.kind) {
    case 'skip':
      return [];
    case 'abort':
      return [{ end: 'aborted' }];
    case 'tell':
      return [{ told: toldBy(node.constraint, scope) }];
    case 'assert':
      return [{ assertion: guard(node.constraint) }];
    case 'parallel':
      return node.agents.flatMap((part) => of(part)());
    case 'indexed-parallel':
      return indexed().flatMap((within) => of(node.body, within)());
    case 'choice':
      return [{ sum: node.branches.map((it) => branch(it, scope)) }];
    case 'indexed-choice':
      return [{ sum: indexed().map((within) => branch(node.branch, within)) }];
    case 'hide':
      return of(node.body, bind(scope, node.variables, node.variables.map(fresh)))();
    case 'mu': {
      const self = () => coreOf(node, scope, program, recursions);
      return coreOf(node.body, scope, program, { ...recursions, [node.name]: self });
    }
    case 'call': {
      if (recursions[node.name]) return recursions[node.name]();
      const bodies = program.bodiesOf(
        node.name,
        node.args.map((arg) => termOf(arg, scope)),
      );
      if (bodies.length === 0) return [{ told: toldBy(node, scope) }];
      return oneOf(bodies.map((it) => () => coreOf(it.body, it.scope, program)));
    }
    case 'unless':
      return unless(
        node.guards.map((it) => guard(it)),
        of(node.body),
      );
    case 'now':
      return [...when(guard(), of(node.then)), ...unless([guard()], of(node.otherwise))];
    case 'next':
      return delayed(node.count ? Number(termOf(node.count, scope)) : 1, of(node.body));
    case 'always':
      return node.delays ? delays().flatMap((body) => body()) : always(of(node.body));
    case 'eventually':
      return node.delays ? oneOf(delays()) : eventually(of(node.body));
    case 'whenever':
      return whenever(guard(), of(node.body));
    case 'watching':
      return watching(guard(), of(node.body)());
    case 'time':
      return time(guard(), of(node.body));
    case 'with':
      return VALUES.flatMap((v) =>
        when(
          { equal: [termOf(node.term, scope), v] },
          of(node.body, bind(scope, [node.variable], [v])),
        ),
      );
    case 'timed':
      return fold(node, scope, []);
  }
}

module.exports = { coreOf };
