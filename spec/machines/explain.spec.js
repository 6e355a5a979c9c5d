const { simulate } = require('../support/traces');

function derivations(text, language = 'tccp') {
  const options = { language, explain: true, choose: 'first', instants: 4 };
  return simulate(text, options).records.map((record) => record.derivations);
}

/** The rules of a derivation, as a term. A dash stands for an agent to which none applies. */
function rulesOf({ rule, premises }) {
  return (rule || '-') + (premises.length > 0 ? `(${premises.map(rulesOf).join(' ')})` : '');
}

describe('the first step of a tccp agent is derived by the rules of the paper', () => {
  test.each([
    ['tell(a)', 'r1'],
    ['ask(true) -> tell(a)', 'r2'],
    ['ask(a) -> skip', '-'],
    ['now true then tell(a) else skip', 'r3(r1)'],
    ['now a then skip else tell(b)', 'r4(r1)'],
    ['now true then ask(a) -> skip else tell(b)', 'r5(-)'],
    ['now true then skip else tell(b)', 'r5(-)'],
    ['now a then tell(b) else ask(a) -> skip', 'r6(-)'],
    ['now true then (now a then skip else skip) else skip', 'r3(r6(-))'],
    ['now true then (skip || ask(a) -> skip) else skip', 'r5(-(- -))'],
    ['tell(a) || tell(b)', 'r7(r1 r1)'],
    ['tell(a) || ask(a) -> skip', 'r8(r1 -)'],
    ['skip || tell(a)', 'r8(- r1)'],
    ['exists X (tell(X = a) || p)', 'r9(r7(r1 r10))'],
    ['exists X ask(X = a) -> skip', '-(-)'],
    ['p', 'r10'],
  ])('%s', (agent, rules) => {
    expect(derivations(`p :- skip. ${agent}.`)[0].map(rulesOf)).toEqual([rules]);
  });
});

describe('an instant of tcc is derived by its axioms', () => {
  test.each([
    ['a || skip', ['parallel(tell skip)']],
    ['X^(X = 1)', ['hiding(tell)']],
    ['p', ['call', 'tell']],
    ['X = 1 || now X = 1 then b', ['parallel(tell ask(tell))']],
    ['now a then b || a', ['parallel(- tell)', 'ask(tell)']],
    ['now a else b || next c', ['parallel(next)', 'negative ask']],
    ['always a', ['always(tell)']],
    ['when true do a + when true do b', ['sum(tell)']],
    ['*a', ['eventually(tell)']],
  ])('%s', (agent, rules) => {
    expect(derivations(`p :: a. ${agent}.`, 'tcc')[0].map(rulesOf)).toEqual(rules);
  });

  test('what has been told is never said to be missing', () => {
    const reasonsOf = ({ reasons, premises }) => [...reasons, ...premises.flatMap(reasonsOf)];
    const [instant] = derivations('a || now a then skip || now b then skip.', 'tcc');
    expect(instant.flatMap(reasonsOf)).toEqual(['a holds, by a (line 1)', 'b is missing']);
  });

  test('a negative ask is judged on the final store', () => {
    const last = (text) => derivations(text, 'tcc')[0].at(-1);
    expect(last('now a else b || a.')).toMatchObject({
      action: 'is dropped',
      reasons: ['a holds, by a (line 1)'],
    });
    expect(last('now a else b.')).toMatchObject({
      action: 'starts its body next',
      reasons: ['a is missing'],
    });
  });
});

test('a guard names the tells that entail it, or the parts that are missing', () => {
  const text =
    'ask(X = 1 and go) -> skip ||\ntell(Y = 1) || tell(X = 1) ||\nask(true) -> tell(go).';
  const [[goal], second, third] = derivations(text);
  expect(goal.premises[0].reasons).toEqual(['X = 1 is missing: X is unknown', 'go is missing']);
  expect(second[0].reasons).toEqual(['go is missing']);
  expect(third[0].reasons).toEqual(['X = 1 holds, by X = 1 (line 2)', 'go holds, by go (line 3)']);
});

test("a fold shows its memory, with the values of its interval's cells", () => {
  const text = 'Y <~ sum([-2 ref .. now], X) || X = 3 || next X = 4 || next^2 X = 5.';
  const memories = derivations(text, 'tcc').map(
    (it) => it.find(({ rule }) => rule === 'fold').reasons,
  );
  expect(memories[2][0]).toBe('memory of sum([-2 ref .. now], X)');
  expect(memories.map(([, values]) => values.match(/\d+/g).join())).toEqual([
    '3',
    '3,4',
    '4,5',
    '5,5',
  ]);
});
