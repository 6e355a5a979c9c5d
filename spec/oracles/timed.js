// A few timed expressions, evaluated on the whole history of their agent.
const { listOf, show } = require('./herbrand');

/**
 * `history` has, for each of the agent's instants, `{ value, ticks }` for each variable and token.
 * Gives the value in the last of them, if there is one.
 */
function evaluate(node, history) {
  const now = history.at(-1);
  const here = (inner) => evaluate(inner, history);
  switch (node.kind) {
    case 'atom':
      return node.name;
    case 'variable':
      return now[node.name].value;
    case 'unary':
      return String(now[node.operand.name]?.ticks ?? false);
    case 'application': {
      const args = node.args.map(here);
      return args.includes(undefined) ? undefined : { name: node.name, args };
    }
    case 'binary': {
      if (node.operator === 'fby') {
        return (
          (history.length > 1 && evaluate(node.right, history.slice(0, -1))) || here(node.left)
        );
      }
      const [left, right] = [here(node.left), here(node.right)];
      return String(Boolean(left && right) && show(left) === show(right));
    }
    default: {
      const values = instantsOf(node.interval, history)
        .map((t) => evaluate(node.operand, history.slice(0, t + 1)))
        .filter(Boolean);
      if (node.name === 'list') return listOf(values);
      return String(values.filter((value) => value === 'true').length);
    }
  }
}

/** `[-n s .. now]` starts at the nth latest tick of s before the present, or else at instant 0. */
function instantsOf({ from: { count, clock } }, history) {
  const instants = [...history.keys()];
  const ticks = instants
    .slice(0, -1)
    .filter((t) => clock.name === 'ref' || history[t][clock.name].ticks);
  return instants.slice(ticks.at(-count.value) ?? 0);
}

module.exports = { evaluate };
