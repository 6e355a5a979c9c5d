// Properties that need no oracle: each compares two ways to the same answer.
const fc = require('fast-check');
const { show } = require('../../lib/terms/show.ts');
const { ANY, deref, Var } = require('../../lib/terms/term.ts');
const { rebuild } = require('../../lib/terms/walk.ts');
const { guardsOn, NAMES, tells, told } = require('./arbitraries');
const { sleeper, TextStore } = require('./helpers');

const VISIBLE = ['A', 'X', 'B'];

function check(...parts) {
  fc.assert(fc.property(...parts), {
    seed: Number(process.env.SEED ?? 2),
    numRuns: Number(process.env.RUNS ?? 200),
  });
}

function storeOf(texts) {
  const store = new TextStore();
  return store.tell(...texts) ? store : undefined;
}

const tokensOf = ({ store }) =>
  store
    .tokens()
    .map((token) => show(token))
    .sort();

test('whatever the store entails of a variable or a token shows without asking', () => {
  check(tells, (texts) => {
    const store = storeOf(texts);
    if (!store) return;
    const unbound = NAMES.filter((name) => deref(store.variable(name)) instanceof Var);
    for (const name of unbound) {
      const others = unbound.filter(
        (other) => deref(store.variable(other)) !== deref(store.variable(name)),
      );
      const values = [-1, 0, 1, 2, 3, 'a', 'b', 'f(_)', 'g(_, _)', ...others];
      expect(values.filter((value) => store.entails(`${name} = ${value}`))).toEqual([]);
    }
    const entailed = ['go', 'on', 'p(0)', 'p(1)', 'p(2)', 'p(a)'].filter((token) =>
      store.entails(token),
    );
    expect(tokensOf(store)).toEqual(expect.arrayContaining(entailed));
  });
});

test('a guard that comes to hold has woken its watcher', () => {
  check(tells, guardsOn(NAMES, 8), (texts, guards) => {
    const store = new TextStore();
    const watchers = new Map();
    for (const text of texts) {
      for (const guard of guards) {
        if (watchers.get(guard)?.asleep) continue;
        watchers.set(guard, sleeper());
        if (store.entails(guard, watchers.get(guard))) watchers.delete(guard);
      }
      if (!store.tell(text)) return;
      const missed = guards.filter((guard) => watchers.get(guard)?.asleep && store.entails(guard));
      expect(missed).toEqual([]);
    }
  });
});

test('a projection answers as the store does, also after more tells', () => {
  check(tells, guardsOn(VISIBLE, 8), guardsOn(VISIBLE, 1), (texts, guards, [extra]) => {
    const whole = storeOf(texts);
    if (!whole) return;
    const part = projected(whole);
    const answers = (store) => [tokensOf(store), guards.map((guard) => store.entails(guard))];
    expect(answers(part)).toEqual(answers(whole));
    if (extra.includes('_')) return;
    const consistent = whole.tell(extra);
    expect(part.tell(extra)).toBe(consistent);
    if (consistent) expect(answers(part)).toEqual(answers(whole));
  });
});

/** A store read from the description of another, with new names for what is hidden. */
function projected(whole) {
  const lines = whole.describe(...VISIBLE).map((line, i) => {
    const [, names, body] = /^exists (.*?) \((.*)\)$/.exec(line) ?? [line, '', line];
    const renamed = body.replace(/[A-Z]\w*/g, (name) =>
      names.split(', ').includes(name) ? `${name}_${i}` : name,
    );
    return renamed.replace(/!= .*?(?= and | or |$)|\b_\b/g, (found, at) =>
      found === '_' ? `W${i}_${at}` : found,
    );
  });
  return storeOf(lines);
}

test('the tells that clash are inconsistent, and none of them can be left out', () => {
  check(tells, told, (texts, last) => {
    const store = new TextStore();
    if ([...texts, last].every((text) => store.tell(text))) return;
    const clash = store.store.clash();
    expect(clash.length).toBeGreaterThan(0);
    expect(consistent(clash)).toBe(false);
    for (const fact of clash)
      expect(consistent(clash.filter((other) => other !== fact))).toBe(true);
  });
});

function consistent(facts) {
  const copy = new TextStore();
  copy.variables.set(ANY, ANY);
  const twin = (variable) =>
    copy.variables.get(variable) ?? copy.variables.set(variable, new Var()).get(variable);
  return (
    facts.every(({ constraint }) => copy.store.tell(rebuild(constraint, twin), [])) &&
    copy.store.settle()
  );
}
