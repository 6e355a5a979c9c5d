/** The rest and the lag of the next machine's pruner. With none, a short run is never pruned. */
let mockPace = [];
let mockCuts = 0;

jest.mock('../../lib/machines/tccp/pruner', () => {
  const { Pruner } = jest.requireActual('../../lib/machines/tccp/pruner');
  return {
    Pruner: class extends Pruner {
      constructor(roots) {
        super(roots, ...mockPace);
      }

      cut(ends) {
        const bound = ends.filter(({ value }) => value !== undefined);
        super.cut(ends);
        mockCuts += bound.filter(({ value }) => value === undefined).length;
      }
    },
  };
});

const { cons } = require('../../lib/terms/list');
const { Var } = require('../../lib/terms/term');
const { componentProgram } = require('../oracles/components');
const { assume, forAll } = require('../oracles/dice');
const { anyTccpProgram } = require('../oracles/tccp-programs');
const { simulate } = require('../support/traces');

test('the pruner unbinds the end of a stream that its readers have passed, and no other', () => {
  const { Pruner } = jest.requireActual('../../lib/machines/tccp/pruner');
  const [passed, held] = [new Var(), new Var()];
  let roots = [passed, held];
  const pruner = new Pruner(() => roots, 1, 1);
  pruner.tick();
  const cell = (passed.value = held.value = cons('a', new Var()));
  roots = [cell.tail, held];
  pruner.tick();
  expect([passed.value, held.value]).toEqual([undefined, cell]);
});

function expectUnchanged(text, pace, options) {
  const runAt = (given) => {
    mockPace = given;
    const { records, end } = simulate(text, { instants: 130, limits: { agents: 300 }, ...options });
    return [records, end.end, end.store, end.message];
  };
  expect(runAt(pace)).toEqual(runAt([]));
}

test('however often it prunes, a run stays the same', () => {
  const generate = (dice) => ({
    text: dice.pick(
      () => anyTccpProgram(dice, dice.pick({}, { inputs: true }, { numbers: true })),
      () => componentProgram(dice),
    ),
    pace: [1 + dice.below(2), dice.pick(1, 2, 5)],
    show: dice.pick([], undefined),
  });
  forAll({ cases: 60, wanted: ['a cut'] }, generate, ({ text, pace, show }, meet) => {
    mockCuts = 0;
    try {
      expectUnchanged(text, pace, { show, agents: true });
      meet('a cut', mockCuts > 0);
    } catch (thrown) {
      assume(thrown.kind !== 'limit');
      throw thrown;
    }
  });
});

test('also where an element is a list that is closed long after the stream has moved on', () => {
  const text = `
    fill(L, N) :- now N = 0 then tell(L = []) else exists T (tell(L = [a|T]) || fill(T, N - 1)).
    pad(S) :- tell(rest(S) = [_, _, _, _, _, _, _, _, _, _|_]) || pad(S).
    wait(L, N) :- now N = 0 then fill(L, 9) else wait(L, N - 1).
    exists L (push(S, L) || ask(true) -> (pad(S) || wait(L, 30))).`;
  mockPace = [1, 3];
  const ticks = simulate(text, { instants: 60 }).records.flatMap(({ signals }) => signals.S ?? []);
  expect(ticks).toEqual([`[${Array(9).fill('a').join(', ')}]`]);
});
