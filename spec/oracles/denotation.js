// The semantic equations of tcc (Saraswat, Jagadeesan and Gupta), on a small finite constraint
// system. A store is an object that gives some variables a value, and some tokens `true`.
const { assume } = require('./dice');
const { bind, parse, termOf } = require('./syntax');

const MOST_STEPS = 20_000;

const VALUES = [undefined, '0', '1'];

/** Every way to give each name one of its options. */
function product(options) {
  return Object.entries(options).reduce(
    (all, [name, values]) => all.flatMap((it) => values.map((value) => ({ ...it, [name]: value }))),
    [{}],
  );
}

const STORES = product({ X: VALUES, Y: VALUES, a: [undefined, true], b: [undefined, true] });

const isAbove = (d, c) => Object.keys(c).every((name) => !c[name] || c[name] === d[name]);

/** d ⊇ ⟦c⟧, for a token or `X = v` */
function entails(d, c, scope) {
  if (c.kind !== 'comparison') return d[c.name] === true;
  return d[scope[c.left.name].variable] === termOf(c.right, scope);
}

let made = 0;

/** s ∈ ⟦A⟧ */
function isQuiescent(s, agent, scope, program) {
  if (s.length === 0) return true;
  if (--program.steps < 0) assume(false);
  const [d, ...later] = s;
  const has = (sequence, part, within = scope) => isQuiescent(sequence, part, within, program);
  switch (agent.kind) {
    case 'tell':
      return entails(d, agent.constraint, scope);
    case 'choice': {
      const [{ guard, body }] = agent.branches;
      return !entails(d, guard, scope) || has(s, body);
    }
    case 'unless':
      return agent.guards.some((c) => entails(d, c, scope)) || has(later, agent.body);
    case 'next':
      return has(later, agent.body);
    case 'abort':
      return false;
    case 'skip':
      return true;
    case 'parallel':
      return agent.agents.every((part) => has(s, part));
    case 'hide': {
      // ∃x.s = ∃x.t for some t ∈ ⟦A⟧, where x is renamed apart and so does not occur in s.
      const x = `_${++made}`;
      const within = bind(scope, agent.variables, [{ variable: x }]);
      const extend = (t) =>
        has(t, agent.body, within) &&
        (t.length === s.length || VALUES.some((v) => extend([...t, { ...s[t.length], [x]: v }])));
      return extend([]);
    }
    case 'call': {
      const [{ body, scope: own }] = program.bodiesOf(
        agent.name,
        agent.args.map((it) => termOf(it, scope)),
      );
      return has(s, body, own);
    }
  }
}

/** The process of a program: whether a sequence of stores is quiescent for it. */
function denotationOf(text) {
  const program = { ...parse(text, 'tcc'), steps: MOST_STEPS };
  return (s) => isQuiescent(s, program.goal, program.scope, program);
}

/** The least quiescent point above an input, after the observation s. Nothing, if there is none. */
function response(process, s, input) {
  const points = STORES.filter((d) => isAbove(d, input) && process([...s, d]));
  return points.find((least) => points.every((d) => isAbove(d, least)));
}

module.exports = { STORES, denotationOf, response };
