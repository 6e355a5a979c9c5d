// Random constraints, as text. A, B and C always have domains, so their products are decided.
const fc = require('fast-check');

const FINITE = ['A', 'B', 'C'];
const NAMES = [...FINITE, 'X', 'Y', 'Z'];

const one = (...items) => fc.constantFrom(...items);
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw(parts, ...values));
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const small = one(0, 1, 2, 3, -1, 1, 2);
const relation = one('=', '!=', '<', '<=', '<=', '>', '>=', '>=');

const domain = weighted(
  [5, text`${one(-1, 0, 0, 1)}..${one(1, 2, 3, 3, 12)}`],
  [1, one('{0, 2, 3}', '{a, b}', '{1, 2, a}', '{0.5, 1, 2}')],
);

/** Atomic constraints and guards over some variables. */
function constraintsOn(names) {
  const variable = one(...names);
  const finite = one(...names.filter((name) => FINITE.includes(name)));
  const linear = weighted(
    [5, variable],
    [3, small],
    [2, text`${variable} + ${small}`],
    [2, text`${variable} ${one('+', '-')} ${variable}`],
    [1, text`${one(2, 3, -2, 0.5)} * ${variable}`],
  );
  const product = fc.oneof(
    text`${finite} * ${finite}`,
    text`${one('min', 'max')}(${finite}, ${finite})`,
    text`abs(${finite} - 2)`,
    text`${finite} ${one('div', 'mod')} ${one(2, 3, -2)}`,
  );
  const leaf = weighted([5, variable], [2, small], [1, one('a', 'b')]);
  const tree = (part) =>
    weighted(
      [2, part],
      [2, text`f(${part})`],
      [2, text`g(${part}, ${part})`],
      [1, text`f(${variable} + 1)`],
    );
  const pattern = tree(weighted([3, leaf], [1, one('_')]));
  const common = [
    [12, text`${linear} ${relation} ${linear}`],
    [2, text`${product} ${relation} ${linear}`],
    [2, text`${variable} != ${pattern}`],
    [1, text`${tree(leaf)} != ${pattern}`],
    [2, text`${one('', '', 'not ')}${weighted([4, variable], [1, linear])} in ${domain}`],
    [1, text`${one('', '', '', 'not ')}all_different([${variable}, ${leaf}, ${linear}])`],
  ];
  const tokens = (part) => fc.oneof(one('go', 'on'), text`p(${part})`, text`q(${part}, ${part})`);
  return {
    fact: weighted(
      ...common,
      [2, text`${tree(leaf)} = ${tree(leaf)}`],
      [1, text`${variable} = ${tree(leaf)}`],
      [4, tokens(leaf)],
    ),
    guard: weighted(
      ...common,
      [2, text`${variable} = ${pattern}`],
      [4, tokens(weighted([4, leaf], [1, one('_')], [1, text`${variable} + 1`]))],
    ),
  };
}

const { fact } = constraintsOn(NAMES);
const alternative = weighted([3, fact], [1, text`(${fact} and ${fact})`]);
const told = weighted([4, fact], [1, text`${alternative} or ${alternative}`]);

/** The tells of a store in some order, each once. */
const tells = fc
  .tuple(
    fc.tuple(...FINITE.map((name) => text`${one(name)} in ${domain}`)),
    fc.array(told, { minLength: 2, maxLength: 7 }),
  )
  .map(([domains, rest]) => ({ domains, rest }))
  .chain(({ domains, rest }) => {
    const all = [...domains, ...rest];
    return fc.shuffledSubarray(all, { minLength: all.length });
  });

function guardsOn(names, count) {
  const { guard } = constraintsOn(names);
  return fc.array(weighted([5, guard], [1, text`${guard} or ${guard}`]), {
    minLength: count,
    maxLength: count,
  });
}

module.exports = { FINITE, guardsOn, NAMES, tells, told };
