const { advance, currentOf, restOf, watchStream } = require('../../../lib/machines/agents/streams');
const { Bindings } = require('../../../lib/store/bindings');
const { cons, unlist } = require('../../../lib/terms/list');
const { Struct, Var } = require('../../../lib/terms/term');
const { unknownIn } = require('../../../lib/terms/walk');
const { forAll } = require('../../oracles/dice');

/** By the definition: the last fully known element, found by a walk over all. */
function naive(stream) {
  const { items, tail } = unlist(stream);
  const place = items.findLastIndex((item) => !unknownIn(item));
  return { place, current: items[place], tail, behind: items.length - place };
}

const steps = ({ some, pick, below }) =>
  some(30, 60, () => ({
    does: pick('doubt', 'doubt', 'bind', 'bind', 'nest', 'push'),
    n: below(30),
  }));

test('readers of a long stream see its current value and end, and wake when either changes', () => {
  const wanted = ['a long way behind', 'a late value a long way behind'];
  forAll({ cases: 100, wanted }, steps, (script, meet) => {
    const bindings = new Bindings();
    const start = new Var();
    const unknowns = [];
    const unknown = () => unknowns[unknowns.push(new Var()) - 1];
    const append = (element) => bindings.unify(naive(start).tail, cons(element, new Var()));
    const bind = (n, value) => bindings.unify(unknowns.splice(-1 - n, 1)[0] ?? new Var(), value());
    let moving = start;
    script.forEach(({ does, n }, t) => {
      const before = naive(start);
      const sleepers = [start, moving].map((stream) => {
        const sleeper = { asleep: true, wake: () => (sleeper.asleep = false) };
        watchStream(stream, sleeper);
        return sleeper;
      });
      if (does === 'doubt') for (let i = 0; i <= n; i++) append(unknown());
      if (does === 'push') append(t);
      if (does === 'bind') bind(n, () => t);
      if (does === 'nest') bind(n, () => Struct.of('f', [unknown()]));
      const { place, current, tail, behind } = naive(start);
      if (place !== before.place || tail !== before.tail) {
        expect(sleepers.map(({ asleep }) => asleep)).toEqual([false, false]);
      }
      moving = advance(moving);
      for (const stream of [start, moving]) {
        expect(currentOf(stream)).toBe(current);
        expect(restOf(stream)).toBe(tail);
      }
      meet('a long way behind', behind > 20);
      meet('a late value a long way behind', behind > 20 && place !== before.place);
    });
  });
});
