// The laws of a constraint system, on each built-in one and on the example plug-in.
const fc = require('fast-check');
const order = require('../../programs/plugins/order');
const { TextStore } = require('./helpers');

const pick = (...items) => fc.constantFrom(...items);
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw(parts, ...values));
const name = pick('X', 'Y', 'Z');
const element = pick('X', 'Y', 'Z', 'a', 'b');
const tree = fc.oneof(element, text`f(${element}, ${element})`);
const sum = fc.oneof(name, pick(0, 1, 2), text`${name} + ${pick(1, 'X', 'Y')}`);
const relation = pick('=', '!=', '<', '<=', '>=');

const SYSTEMS = [
  ['herbrand', [], text`${tree} ${pick('=', '!=')} ${tree}`],
  ['arithmetic', [], text`${sum} ${relation} ${sum}`],
  [
    'fd',
    ['X in 0..3', 'Y in 0..3', 'Z in 1..4'],
    fc.oneof(
      text`${sum} ${relation} ${sum}`,
      text`${name} * ${name} ${relation} ${sum}`,
      text`all_different([${name}, ${sum}])`,
    ),
  ],
  [
    'gentzen',
    [],
    fc.oneof(text`p(${element})`, text`q(${element}, ${element})`, text`${name} = ${element}`),
  ],
  ['order', [], fc.oneof(text`leq(${element}, ${element})`, text`leq(${name}, ${name})`)],
];

describe.each(SYSTEMS)('%s', (system, start, constraint) => {
  const some = fc.array(constraint, { maxLength: 4 });

  function storeOf(texts) {
    const store = new TextStore({ systems: [system], plugins: [order] });
    store.consistent = store.tell(...start) && texts.every((told) => store.tell(told));
    return store;
  }

  const answers = (store, guards) =>
    guards.map((guard) => !store.consistent || store.entails(guard));
  const entails = (texts, guard) => answers(storeOf(texts), [guard])[0];
  const law = (title, ...parts) =>
    test(title, () => fc.assert(fc.property(...parts), { seed: 3, numRuns: 80 }));

  law('a store entails what it was told', some, (texts) =>
    answers(storeOf(texts), texts).every(Boolean),
  );

  law(
    'telling more loses nothing',
    some,
    some,
    constraint,
    (texts, more, guard) => !entails(texts, guard) || entails([...texts, ...more], guard),
  );

  law('telling what is entailed adds nothing', some, some, some, (texts, lemmas, guards) => {
    const entailed = lemmas.filter((lemma) => entails(texts, lemma));
    expect(answers(storeOf([...texts, ...entailed]), guards)).toEqual(
      answers(storeOf(texts), guards),
    );
  });

  law('the order of tells does not matter', some, some, (texts, guards) => {
    const [forwards, backwards] = [storeOf(texts), storeOf(texts.toReversed())];
    expect(backwards.consistent).toBe(forwards.consistent);
    expect(answers(backwards, guards)).toEqual(answers(forwards, guards));
  });

  law('equal variables stand for each other', some, constraint, (texts, guard) => {
    const store = storeOf([...texts, 'X = Y']);
    const [before, after] = answers(store, [guard, guard.replaceAll('X', 'Y')]);
    return before === after;
  });

  law('undo leaves no trace', some, some, some, (texts, detour, guards) => {
    const store = storeOf(texts);
    if (!store.consistent) return;
    store.store.keep();
    store.tell(...detour);
    store.store.undo();
    expect(answers(store, guards)).toEqual(answers(storeOf(texts), guards));
  });

  law('hiding a variable keeps what is known of the others', some, some, (texts, guards) => {
    const whole = storeOf(texts);
    if (!whole.consistent) return;
    const lines = whole.describe('X', 'Y').map((line) => line.replace(/^exists [^(]*/, ''));
    const part = new TextStore({ plugins: [order] });
    let count = 0;
    part.consistent = part.tell(
      ...lines.map((line) => line.replace(/\b_\b/g, () => `W${count++}`)),
    );
    const visible = guards.filter((guard) => !guard.includes('Z'));
    expect(answers(part, visible)).toEqual(answers(whole, visible));
  });
});
