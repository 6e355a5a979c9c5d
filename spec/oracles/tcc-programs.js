// Random programs of tcc and ntcc, on the variables X and Y and the tokens a, b and c. Parameters
// and hidden variables take the names of the globals, so that scopes are put to the test.

function agentsOf({ pick, some, below }, { choices, folds, numbers }, order) {
  const when = (wanted, ...options) => (wanted ? options : []);
  const variable = () => pick('X', 'Y');
  const token = () => pick('a', 'b', 'c');
  const binding = () => pick('X = 1', 'Y = 1', 'X = 1', 'Y = 0', 'X = 2');
  const arithmetic = () =>
    pick('X < Y', 'X + Y = 2', 'X >= 1', 'X in 0..1', 'Y in 1..2', 'Y != 1', 'Y <= 1');
  const constraint = () =>
    pick(
      token,
      token,
      token,
      binding,
      binding,
      () => pick('X = Y', 'has(X)', 'has(1)'),
      ...when(numbers, arithmetic, arithmetic),
    );
  const guard = () =>
    pick(
      constraint,
      constraint,
      constraint,
      constraint,
      () => `${constraint()} ${pick('and', 'or')} ${token()}`,
    );
  const timed = () =>
    pick(
      variable,
      () => `f(!${pick(variable, token)})`,
      () => `b fby ${variable()}`,
      () => `count([-2 ref .. now], !${pick(variable, token)})`,
    );
  const call = () => `${pick('p', 'q')}(${pick(variable, variable, '1')})`;
  const parallel = (parts) => order(parts).join(' || ');
  const delays = () => pick('[0, 1]', '[1, 2]', '[0, 2]', '[2, 2]', '[0, 0]');
  let outputs = 0;
  /** Only under a delay may a declaration `call`. */
  const leaf = (mayCall) =>
    pick(
      token,
      ...Array(8).fill(() => `tell(${constraint()})`),
      () => pick('skip', 'skip', 'abort', () => `assert(${guard()})`),
      ...when(mayCall, call, call, call),
      ...when(folds, ...Array(3).fill(() => `Out${outputs++ % 3} <~ ${timed()}`)),
    );
  const agent = (depth, mayCall) => {
    if (depth === 0) return leaf(mayCall);
    const part = () => `(${agent(depth - 1, mayCall)})`;
    const later = () => `(${agent(depth - 1, true)})`;
    const sum = () => some(2, 3, () => `when ${pick('true', guard)} do ${part()}`).join(' + ');
    return pick(
      () => leaf(mayCall),
      () => parallel(some(2, 3, part)),
      () => parallel(some(2, 3, part)),
      () => `now ${guard()} then ${part()}`,
      () => `now ${pick(guard, () => `{${guard()}; ${token()}}`)} else ${later()}`,
      () => `now ${guard()} then ${part()} else ${later()}`,
      () => `next ${later()}`,
      () => `next^${below(3)} ${part()}`,
      () => `${variable()}^(${parallel(some(2, 2, part))})`,
      () => `always ${part()}`,
      () => `whenever ${guard()} do ${part()}`,
      () => `do ${part()} watching ${guard()}`,
      () => `time ${part()} on ${guard()}`,
      () =>
        `with V = ${variable()} do (${parallel([`next ${variable()} = (V + 1) mod 3`, part()])})`,
      () =>
        pick(
          () => `!${delays()} ${part()}`,
          () => `par X in 0..1 ${part()}`,
          () => `mu again. (${parallel([part(), `now ${guard()} else again`])})`,
        ),
      ...when(
        choices,
        sum,
        sum,
        sum,
        () => `*${part()}`,
        () =>
          pick(
            () => `*${delays()} ${part()}`,
            () => `!*${part()}`,
            () => `choice Y in 0..1 (when ${guard()} do ${part()})`,
          ),
      ),
    );
  };
  return { agent, parallel };
}

/**
 * The features are `choices`, `folds`, `inputs` and `numbers`. `order` may rearrange the parts of
 * each parallel composition.
 */
function tccProgram(dice, features = {}, order = (parts) => parts) {
  const { agent, parallel } = agentsOf(dice, features, order);
  const goal = parallel(dice.some(2, 3, () => `(${agent(3, true)})`));
  const input = features.inputs ? dice.pick('a', 'X in {1} or absent') : '';
  return [
    `var ${input.includes('X') ? '' : 'X, '}Y${features.folds ? ', Out0, Out1, Out2' : ''}.`,
    ...(input ? [`input ${input}.`] : []),
    ...dice.some(1, features.choices ? 2 : 1, () => `p(X) :: ${agent(2, false)}.`),
    `q(Y) :: ${agent(2, false)}.`,
    'tokens :: a || b || c.',
    `${goal}.`,
  ].join('\n');
}

/** Derived forms one inside another, driven by the tokens a and b, around an agent that shows time. */
function towerProgram({ pick, some }) {
  const clock = () => pick('a', 'b');
  const wrap = (body, level) =>
    pick(
      `time (${body}) on ${clock()}`,
      `time (${body}) on ${clock()}`,
      `do (${body}) watching ${clock()}`,
      `do (${body}) watching ${clock()}`,
      `whenever ${clock()} do (${body})`,
      `now ${clock()} then (${body}) else (${body})`,
      `with V = Y do (${body} || next seen(V))`,
      `mark(${level}) || ${pick('next', 'next^2', 'always', '![0, 1]')} (${body})`,
    );
  const core = pick('always c', 'c || next d || next^3 e', 'mu p. (c || next^2 p)');
  return `var X, Y. input a, b. ${some(2, 4, (level) => level).reduce(wrap, core)}.`;
}

/** Rows for such a program, if it was made without `inputs`. */
function tccRows({ pick, some }, count) {
  const row = () => ({
    ...pick({}, { a: true }),
    ...pick({}, { b: true }),
    ...pick({}, {}, { X: 1 }, { Y: 1 }),
  });
  return some(count, count, row);
}

module.exports = { tccProgram, tccRows, towerProgram };
