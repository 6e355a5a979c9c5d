// A partial order, as a constraint system for tccp: leq(A, B) says that A is at or below B.
// It is reflexive, transitive and antisymmetric, and its elements are any terms.
// Try: tccp run programs/plugins/clearance.tccp --plugin programs/plugins/order.js
module.exports = {
  name: 'order',
  predicates: ['leq/2'],

  create(host) {
    const { identical, isVariable, struct, variablesOf } = host.terms;
    const edges = [];

    /** All that the edges put at or above a term. */
    function above(start) {
      const found = [start];
      for (const term of found) {
        for (const [low, high] of edges) {
          if (identical(low, term) && !found.some((old) => identical(old, high))) found.push(high);
        }
      }
      return found;
    }

    const reaches = (low, high) => above(low).some((term) => identical(term, high));

    const isProper = ([low, high]) => !identical(low, high);

    /** Antisymmetry: the two ends of an edge on a cycle are equal. */
    const mergeCycles = () =>
      edges.every(([low, high]) => !reaches(high, low) || host.unify(low, high));

    return {
      tell({ constraint }) {
        edges.push(constraint.args);
        host.onUndo(() => edges.pop());
        return mergeCycles();
      },

      revise: mergeCycles,

      entails: ({ args: [low, high] }) => reaches(low, high),

      /** A hidden variable with one edge below it or above it can be bypassed. */
      project(constraints, isHidden) {
        let pairs = constraints.map(({ args }) => args).filter(isProper);
        for (const variable of variablesOf(constraints)) {
          const inTree = (term) => !isVariable(term) && variablesOf([term]).has(variable);
          if (!isHidden(variable) || pairs.flat().some(inTree)) continue;
          const lows = pairs.filter(([, high]) => high === variable).map(([low]) => low);
          const highs = pairs.filter(([low]) => low === variable).map(([, high]) => high);
          if (lows.length > 1 && highs.length > 1) continue;
          pairs = pairs
            .filter((pair) => !pair.includes(variable))
            .concat(lows.flatMap((low) => highs.map((high) => [low, high])))
            .filter(isProper);
        }
        return pairs.map((pair) => struct('leq', pair));
      },
    };
  },
};
