// The meaning of constraints, in SMT-LIB, for z3. Terms are a datatype, so trees are finite.
const { parsed } = require('./helpers');
const { NAMES } = require('./arbitraries');

const PRELUDE = `
  (declare-datatypes ((T 0)) (((num (val Real)) (a) (b) (other (which Int)) (f (f0 T)) (g (g0 T) (g1 T)))))
  ${NAMES.map((name) => `(declare-const ${name} T)`).join(' ')}
`;

const all = (parts) => `(and true ${parts.join(' ')})`;
const some = (parts) => `(or false ${parts.join(' ')})`;
const real = (n) =>
  typeof n === 'number'
    ? `${Math.abs(n)}.0`.replace(/.*/, n < 0 ? '(- $&)' : '$&')
    : `(/ ${n.numerator}.0 ${n.denominator}.0)`;
const integers = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => low + i);
const constant = (node) => (node.kind === 'unary' ? -constant(node.operand) : node.value);

/** Every number that the domain of A, B or C can hold. */
const VALUES = [...integers(-1, 12).map((n) => [n, real(n)]), [0.5, '0.5']];

/** A function of a variable with a domain as a table, which keeps the problem linear. */
function tabled(number, entry) {
  return VALUES.reduce(
    (rest, [value, text]) => `(ite (= ${number} ${text}) ${entry(value, text)} ${rest})`,
    '0.0',
  );
}

const decimal = (n) => (n < 0 ? `(- ${(-n).toFixed(1)})` : Math.abs(n).toFixed(1));

/** The value of some arithmetic. What it needs to have one is added to `needs`. */
function number(node, needs) {
  if (node.kind === 'number') return real(node.value);
  if (node.kind === 'unary') return `(- ${number(node.operand, needs)})`;
  if (!isArithmetic(node)) {
    needs.push(`((_ is num) ${term(node, needs)})`);
    return `(val ${term(node, needs)})`;
  }
  const name = node.operator ?? node.name;
  const [x, y] = (node.args ?? [node.left, node.right]).map((arg) => number(arg, needs));
  if (name === 'abs') return `(ite (< ${x} 0.0) (- ${x}) ${x})`;
  if (name === 'min' || name === 'max')
    return `(ite (${name === 'min' ? '<' : '>'} ${x} ${y}) ${x} ${y})`;
  if (name === '*' && node.left.kind === 'variable')
    return tabled(x, (_, text) => `(* ${text} ${y})`);
  if (name !== 'div' && name !== 'mod') return `(${name} ${x} ${y})`;
  const divisor = constant(node.right);
  const floor = (value) => Math.floor(value / divisor);
  return tabled(x, (value) =>
    decimal(name === 'div' ? floor(value) : value - divisor * floor(value)),
  );
}

function isArithmetic({ kind, name }) {
  return (
    ['number', 'unary', 'binary'].includes(kind) ||
    (kind === 'application' && ['abs', 'min', 'max'].includes(name))
  );
}

function term(node, needs) {
  if (isArithmetic(node)) return `(num ${number(node, needs)})`;
  return node.args
    ? `(${node.name} ${node.args.map((arg) => term(arg, needs)).join(' ')})`
    : node.name;
}

/** That a term in SMT-LIB matches a pattern. */
function matches(subject, pattern, needs) {
  if (pattern.kind === 'wildcard') return 'true';
  if (pattern.args && !isArithmetic(pattern)) {
    const parts = pattern.args.map((arg, i) =>
      matches(`(${pattern.name}${i} ${subject})`, arg, needs),
    );
    return all([`((_ is ${pattern.name}) ${subject})`, ...parts]);
  }
  return `(= ${subject} ${term(pattern, needs)})`;
}

/** `token` gives the meaning of a token. Arithmetic needs a value in a denial too. */
function formula(node, token, denied = false) {
  const needs = [];
  const given = (body, isDenied = denied) => all([...needs, isDenied ? `(not ${body})` : body]);
  switch (node.kind) {
    case 'conjunction':
    case 'disjunction':
      return (node.kind === 'conjunction' ? all : some)(
        node.parts.map((part) => formula(part, token)),
      );
    case 'negation':
      return formula(node.operand, token, true);
    case 'membership': {
      const { low, high, values } = node.domain;
      const members =
        values?.map((value) => term(value, needs)) ??
        integers(constant(low), constant(high)).map((n) => `(num ${real(n)})`);
      const subject = term(node.term, needs);
      return given(some(members.map((member) => `(= ${subject} ${member})`)));
    }
    case 'token':
      if (node.name !== 'all_different') return token(node);
      return given(`(distinct ${node.args[0].items.map((item) => term(item, needs)).join(' ')})`);
    default: {
      const { relation, left, right } = node;
      if (relation !== '=' && relation !== '!=')
        return given(`(${relation} ${number(left, needs)} ${number(right, needs)})`);
      return given(matches(term(left, needs), right, needs), relation === '!=');
    }
  }
}

const atomsOf = (node) => (node.kind === 'conjunction' ? node.parts.flatMap(atomsOf) : [node]);
const sidesOf = (node) => (node.kind === 'disjunction' ? node.parts : [node]);

/** One split of a store: a list of atomic constraints. A token holds if one of them matches it. */
class Split {
  constructor(atoms) {
    this.atoms = atoms;
  }

  get assertion() {
    return all(this.atoms.map((atom) => formula(atom, () => 'true')));
  }

  truthOf(guard) {
    return formula(guard, ({ name, args }) => {
      const tokens = this.atoms.filter((atom) => atom.kind === 'token' && atom.name === name);
      const needs = [];
      const fits = tokens.map((token) =>
        all(args.map((arg, i) => matches(term(token.args[i], []), arg, needs))),
      );
      return all([...needs, some(fits)]);
    });
  }
}

class Oracle {
  constructor({ Z3, em }) {
    const context = Z3.mk_context(Z3.mk_config());
    // A direct call spares a trip to a worker thread for each store.
    this.run = (commands) =>
      em.ccall('Z3_eval_smtlib2_string', 'string', ['number', 'string'], [context, commands]);
    this.run(PRELUDE);
  }

  /** Whether the tells are consistent, and which guards hold in every consistent split. */
  judge(tells, guards) {
    const splits = tells
      .map((text) => sidesOf(parsed(text)))
      .reduce(
        (partial, sides) =>
          partial.flatMap((atoms) => sides.map((side) => [...atoms, ...atomsOf(side)])),
        [[]],
      )
      .map((atoms) => new Split(atoms));
    const sides = guards.map((text) => sidesOf(parsed(text)));
    const script = splits.map((split) => {
      const questions = sides
        .flat()
        .map((side) => `(push) (assert (not ${split.truthOf(side)})) (check-sat) (pop)`);
      return `(push) (assert ${split.assertion}) (check-sat) ${questions.join(' ')} (pop)`;
    });
    const output = this.run(script.join('\n'));
    if (!/^((un)?sat\n)+$/.test(output)) throw new Error(`z3 says ${output}`);
    const answers = output.split('\n');
    const verdicts = splits.map(() => ({
      consistent: answers.shift() === 'sat',
      holds: sides.map((parts) => answers.splice(0, parts.length).includes('unsat')),
    }));
    return {
      consistent: verdicts.some(({ consistent }) => consistent),
      holds: guards.map((_, i) => verdicts.every(({ holds }) => holds[i])),
    };
  }
}

module.exports = { Oracle };
