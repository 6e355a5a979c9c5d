// Random programs of either language, with all their features, as options for `load`.
const { tccProgram } = require('./tcc-programs');
const { anyTccpProgram } = require('./tccp-programs');

function anyProgram(dice) {
  const [inputs, numbers, folds] = [3, 3, 2].map((odds) => dice.below(odds) === 1);
  return dice.pick(
    () => ({ language: 'tccp', text: anyTccpProgram(dice, { inputs, numbers }) }),
    () => ({ language: 'tcc', text: tccProgram(dice, { choices: true, inputs, numbers, folds }) }),
  );
}

module.exports = { anyProgram };
