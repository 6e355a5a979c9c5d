// Random programs of tccp that are made of small endless components. Some have nothing in common,
// and some meet in a stream, an input, a token or a constraint.

const STREAMS = ['A', 'B', 'C'];

function componentOf({ pick, some, below }, name, own, isRisky) {
  const other = () => pick(...STREAMS);
  const again = () => `${name}(S, ${pick('N', '(N + 1) mod 3', '(N + 1) mod 2')})`;
  const guard = () =>
    pick('true', 'true', 'true', 'N = 0', 'cur(S) != 1', () =>
      pick(
        `cur(${other()}) = 1`,
        'cur(I) = 1',
        'cur(J) = 0',
        'go',
        'on',
        'X > 1',
        'X = Y',
        'Y < 3 or Y > 2',
      ),
    );
  const aside = () =>
    pick(
      'skip',
      'skip',
      'skip',
      'blink(N)',
      'exists Z (tell(Z > N) || ask(Z > 0) -> skip + ask(Z > -1) -> blink(1))',
      () =>
        pick('tell(go)', 'tell(X > N)', 'tell(X = Y)', 'tell(Y in 0..5)', 'tell(X = 1 or X = 2)'),
      ...(isRisky ? ['assert(N < 1)', 'tell(X = N)', 'tell(X > 1 / (1 - N))'] : []),
    );
  const rest = () => pick(again, again, again, again, again, 'skip');
  const branch = () => `ask(${guard()}) -> (push(S, N) || ${aside()} || ${rest()})`;
  const start = `${name}(${pick(own, own, own, '_')}, ${below(2)})`;
  return { declaration: `${name}(S, N) :- ${some(1, 2, branch).join(' + ')}.`, start };
}

function componentProgram(dice) {
  const { pick, some } = dice;
  const isRisky = pick(false, true);
  const components = some(2, 3, (i) => componentOf(dice, `p${i}`, STREAMS[i], isRisky));
  const starts = components.map(({ start }) => start);
  const fold = pick([], [], [], ['F <~ count([-1 ref .. now], A = 1)'], ['F <~ !go']);
  return [
    'var A, B, C, F, X, Y.',
    pick(
      'var I, J.',
      'var I, J.',
      'input I in 0..1. var J.',
      'input I in {1} or absent, J in {0}.',
    ),
    pick('', '', '', 'input on.'),
    'blink(N) :- ask(true) -> skip + ask(N = 1) -> ask(true) -> skip.',
    'tokens :- tell(go) || tell(on).',
    ...components.map(({ declaration }) => declaration),
    `${[...starts, ...fold].join(' || ')}.`,
  ].join('\n');
}

/** Something to ask of one instant of such a program. */
function componentAtom({ pick }) {
  const stream = () => pick(...STREAMS);
  return pick(
    () => `${stream()} = ${pick(0, 1, 2)}`,
    () => `${stream()} = ${pick(0, 1, 2)}`,
    () => `${stream()} < ${stream()}`,
    () => `tick(${stream()})`,
    () => `count([-1 ref .. now], ${stream()} = 1) = 1`,
    () => pick('go', 'X > 0', 'F = 1', 'I = 1', '1 < 2'),
  );
}

module.exports = { componentAtom, componentProgram };
