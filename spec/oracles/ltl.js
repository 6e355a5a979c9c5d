// Temporal formulas, evaluated by their definitions on a lasso: `{ word, loop }` is the instants of
// `word`, followed for ever by those from `loop` on. An instant is the list of its true atoms.
//
//   formula  an atom's text | [operator, operand] | [operator, left, right]

function holdsOn({ word, loop }, formula, t = 0) {
  if (typeof formula === 'string') return word[t].includes(formula);
  const [operator, ...operands] = formula;
  const [a, b] = operands.map((operand) => (at) => holdsOn({ word, loop }, operand, at));
  const after = (at) => (at + 1 < word.length ? at + 1 : loop);
  /** The instants from t on, far enough to meet all that ever come. */
  const future = [t];
  while (future.length < word.length) future.push(after(future.at(-1)));
  const until = (p, q) => future.some((at, i) => q(at) && future.slice(0, i).every(p));
  const not = (p) => (at) => !p(at);
  const meanings = {
    not: () => !a(t),
    next: () => a(after(t)),
    always: () => future.every(a),
    eventually: () => future.some(a),
    until: () => until(a, b),
    release: () => !until(not(a), not(b)),
    and: () => a(t) && b(t),
    or: () => a(t) || b(t),
    '->': () => !a(t) || b(t),
    '<->': () => a(t) === b(t),
  };
  return meanings[operator]();
}

function formulaText(formula) {
  if (typeof formula === 'string') return formula;
  const [operator, ...operands] = formula;
  const [a, b] = operands.map((operand) => `(${formulaText(operand)})`);
  return b ? `${a} ${operator} ${b}` : `${operator} ${a}`;
}

function randomFormula(dice, atoms, depth) {
  const operand = () => randomFormula(dice, atoms, depth - 1);
  if (depth === 0 || dice.below(8) === 0) return dice.pick(...atoms);
  return dice.pick(
    () => [dice.pick('not', 'next', 'always', 'always', 'eventually', 'eventually'), operand()],
    () => [dice.pick('until', 'until', 'release', 'and', 'or', '->', '<->'), operand(), operand()],
  );
}

/** The lassos of at most so many edges from node 0. An edge is `{ from, to, atoms }`. */
function* lassosOf(edges, longest, path = []) {
  const at = path.at(-1)?.to ?? 0;
  for (const [loop, { from }] of path.entries()) {
    if (from === at) yield { word: path.map(({ atoms }) => atoms), loop };
  }
  if (path.length === longest) return;
  for (const edge of edges) if (edge.from === at) yield* lassosOf(edges, longest, [...path, edge]);
}

module.exports = { formulaText, holdsOn, lassosOf, randomFormula };
