// ABRO: emit o once both a and b have come; r starts over.
const [NOTHING, O] = [Object.freeze({}), Object.freeze({ o: true })];

exports.create = () => {
  let [hasA, hasB, isDone] = [false, false, false];
  return {
    react({ a, b, r }) {
      hasA ||= a;
      hasB ||= b;
      const emits = hasA && hasB && !isDone;
      isDone ||= emits;
      if (r) hasA = hasB = isDone = false;
      return emits ? O : NOTHING;
    },
  };
};
