// Random programs of tccp. X and Y hold trees, and S and T streams. All four are global, and
// parameters and hidden variables take the same names, so that scopes are put to the test.

function agentsOf({ pick, some }, { streams, inputs, numbers }) {
  const tree = () => pick('X', 'Y');
  const stream = () => pick('S', 'T');
  const read = () => (inputs ? pick(stream, 'I') : stream());
  const atom = () => pick('a', 'a', 'a', 'a', 'b');
  const term = () => pick(atom, atom, atom, tree, tree, () => `f(${pick(atom, tree, '_')})`);
  const element = () => pick(atom, atom, tree, () => `f(${tree()})`);
  const when = (wanted, ...options) => (wanted ? options : []);
  const arithmetic = () =>
    pick(
      () => `${pick('M', 'N')} ${pick('<', '<=', '>', '=', '!=')} ${pick('1', '2', 'N', 'M + 1')}`,
      () => `${pick('M', 'N')} in ${pick('0..2', '1..3', '{0, 2}')}`,
    );
  const common = [
    () => `${tree()} = ${term()}`,
    () => pick('go', 'on', () => `has(${pick(atom, tree)})`),
    () => `${read()} = [${element()}|_]`,
    () => `${tree()} != ${pick(atom, tree)}`,
    ...when(numbers, arithmetic, arithmetic, arithmetic),
  ];
  const guard = () =>
    pick(
      'true',
      'true',
      ...common,
      ...common,
      () => `${read()} ${pick('=', '!=')} [_, ${atom()}|_]`,
      () => `${pick(...common)} ${pick('and', 'or')} ${pick(...common)}`,
      ...when(
        streams,
        ...Array(5).fill(() => `cur(${read()}) ${pick('=', '=', '!=')} ${pick(atom, term)}`),
      ),
      ...when(streams, () => `values(${read()}) = ${pick('[a]', '[_, _]', '[X]', '[]')}`),
    );
  const push = () => `push(${stream()}, ${pick(element, element, () => `cur(${read()})`)})`;
  const call = () =>
    `${pick('p', 'q')}(${pick(tree, tree, atom, ...when(streams, () => `cur(${read()})`))}, ${stream()})`;
  const leaf = () =>
    pick(
      'skip',
      ...Array(5).fill(() => `tell(${pick(...common)})`),
      ...Array(4).fill(call),
      () =>
        pick(
          () => `${tree()} <- f(${tree()})`,
          () => `assert(${guard()})`,
          'abort',
          'tell(S = T)',
        ),
      ...when(streams, push, push, push, push, push, () =>
        pick(
          () =>
            `tell(rest(${stream()}) = ${pick('[a, b|_]', '[X, a|_]', '[a, Y|_]', '[a, _|_]', '[b|T]')})`,
          () => `tell(${tree()} = ${pick('cur', 'values')}(${read()}))`,
          () => `${tree()} <- cur(${read()})`,
          () => `tell(rest(${stream()}) = [])`,
        ),
      ),
    );
  const agent = (depth) => {
    if (depth === 0) return leaf();
    const part = () => `(${agent(depth - 1)})`;
    const parallel = () => some(2, 3, part).join(' || ');
    const choice = () => some(1, 2, () => `ask(${guard()}) -> ${part()}`).join(' + ');
    return pick(
      leaf,
      parallel,
      parallel,
      choice,
      choice,
      () => `now ${guard()} then ${part()} else ${part()}`,
      () => `exists ${pick(tree, stream, 'X, Y', ...when(numbers, 'M', 'N'))} (${parallel()})`,
      () => `exists T (tell(S = [${element()}|T]) || ${pick('p', 'q')}(${tree()}, T) || ${part()})`,
      () =>
        pick(
          () => `par X in {a, b} ${part()}`,
          () => `choice Y in {a, b} (ask(${guard()}) -> ${part()})`,
        ),
    );
  };
  return agent;
}

/** The features are `streams`, `inputs` and `numbers`. */
function tccpProgram(dice, features = {}) {
  const agent = agentsOf(dice, features);
  const goal = dice.some(2, 3, () => `(${agent(2)})`).join(' || ');
  return [
    `var X, Y, S, T${features.numbers ? ', M, N' : ''}.`,
    ...(features.inputs ? [dice.pick('input I in {a, b}.', 'input I in {a} or absent, go.')] : []),
    ...dice.some(1, 2, () => `p(X, S) :- ${agent(2)}.`),
    `q(Y, S) :- ${agent(2)}.`,
    `${goal}.`,
  ].join('\n');
}

/**
 * A stream S that keeps growing, with elements that become known late or never. T becomes its
 * alias, and readers and folds start on either at any time.
 */
function streamProgram({ pick, some, below }, { inputs } = {}) {
  const after = (most, agent) => `${'ask(true) -> '.repeat(below(most + 1))}(${agent})`;
  const read = () => pick('S', 'T', ...(inputs ? ['I'] : []));
  const again = (stream) => after(1, `write(${stream})`);
  const unknown = () => pick('E', 'f(E)');
  const becomesKnown = () =>
    pick(after(4, `tell(E = ${pick('a', 'c')})`), after(2, 'tell(E = X)'), 'skip');
  const write = () =>
    pick(
      () => `push(S, ${pick('a', 'b')}) || ${again('S')}`,
      () => `exists E (push(S, ${unknown()}) || ${becomesKnown()}) || ${again('S')}`,
      () =>
        `exists E (tell(rest(S) = [${pick('E, a', 'b, E', 'E, f(E)')}|_]) || ${becomesKnown()}) || ${again('S')}`,
      () => `exists R (tell(rest(S) = [${pick('a', 'c', '_')}|R]) || ${again(pick('R', 'S'))})`,
      () => `now cur(S) = a then push(S, b) else push(S, a) || ${again('S')}`,
      () => `ask(true) -> (push(S, a) || write(S)) + ask(cur(S) = a) -> (push(S, b) || write(S))`,
    );
  const copy = () =>
    pick(
      () => `push(U, ${pick('cur(S)', 'g(cur(S))')}) || ask(cur(S) != d) -> copy(S)`,
      () =>
        `ask(cur(S) = ${pick('a', 'b', 'f(_)')}) -> (push(U, ${pick('cur(S)', 'a')}) || copy(S))`,
      () => `now cur(S) != a then push(U, cur(S)) else skip || copy(S)`,
    );
  const timed = () =>
    pick(
      read,
      () => `f(!${pick(read, 'X', 'go')})`,
      () => `b fby ${pick(read, 'X')}`,
      () => `count([-2 ref .. now], ${read()} = a)`,
      () => `list([-1 ref .. now], ${read()})`,
      ...(inputs ? [] : [() => `list([-2 S .. now], !${read()})`]),
    );
  const other = () =>
    pick(
      'tell(X = a)',
      'tell(go)',
      () =>
        `exists V (tell(V = values(${read()})) || ask(V = ${pick('[_]', '[_, _]', '[a|_]')}) -> tell(go))`,
      () => `ask(${read()} = [_, ${pick('a', 'b', '_, _')}|_]) -> tell(second)`,
      () => `exists Y (Y <- g(cur(${read()}), X) || ask(Y = g(_, _)) -> tell(has(Y)))`,
    );
  const goal = [
    after(1, 'write(S)'),
    after(3, 'tell(T = S)'),
    ...some(0, 1, () => after(3, `copy(${read()})`)),
    ...some(0, 1, () => after(4, `Out <~ ${timed()}`)),
    ...some(0, 2, () => after(4, other())),
  ];
  return [
    'var S, T, U, X, Out.',
    ...(inputs ? [pick('input I in {a, b}.', 'input I in {a} or absent, go.')] : []),
    ...some(1, pick(1, 1, 2), () => `write(S) :- ${write()}.`),
    `copy(S) :- ${copy()}.`,
    `${goal.join(' || ')}.`,
  ].join('\n');
}

function anyTccpProgram(dice, features) {
  return dice.pick(
    () => tccpProgram(dice, { ...features, streams: true }),
    () => streamProgram(dice, features),
  );
}

/** Rows for the inputs of such a program. */
function tccpRows({ pick, some }, text, most) {
  const hasToken = text.includes('absent, go');
  const row = () =>
    hasToken ? pick({}, { I: 'a' }, { go: true }) : pick({}, { I: 'a' }, { I: 'b' });
  return some(1, most, row);
}

module.exports = { anyTccpProgram, streamProgram, tccpProgram, tccpRows };
