// Random syntax trees, without spans, of every shape that the parser can give.
const fc = require('fast-check');
const { fraction } = require('../../lib/terms/number.ts');

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const many = (item, minLength = 1, maxLength = 3) => fc.array(item, { minLength, maxLength });
const maybe = (item) => fc.option(item, { nil: undefined, freq: 2 });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const node = (kind, fields = {}) => record({ kind: fc.constant(kind), ...fields });

/** Leaves, or compound trees whose parts are made in the same way with one level less. */
function recursive(depth, leaves, compounds) {
  const leaf = fc.oneof(...leaves);
  if (depth === 0) return leaf;
  const compound = fc.oneof(...compounds(recursive(depth - 1, leaves, compounds)));
  return fc.oneof(leaf, { arbitrary: compound, weight: 2 });
}

const PLAIN = "a b go été x' constructor";
const KEYWORDS =
  'in on next always now then else not if let is div mod and or when do stop tell ask skip ' +
  'until for start sum fold tt par choice time watching true false';
const ARITHMETIC = '+ - * / div mod';
const RELATIONS = '= != < <= > >=';

/** With `keywords`, these are used as atoms and constructors too. */
function treesWith({ keywords }) {
  const name = oneOf(PLAIN);
  const word = keywords ? fc.oneof(name, oneOf(KEYWORDS)) : name;
  const variable = node('variable', { name: oneOf("X Y Cash'' _T Ñ") });
  const atom = node('atom', { name: word });
  const natural = node('number', { value: fc.nat(20) });
  const number = node('number', {
    value: fc.oneof(
      fc.integer({ min: -20, max: 20 }),
      fc.bigInt().map((numerator) => fraction(numerator, 1000n)),
    ),
  });
  const text = fc.string({ unit: 'binary', maxLength: 4 }).map((any) => any.normalize());
  const leaves = [
    number,
    variable,
    atom,
    node('atom', { name: text, quoted: fc.constant(true) }),
    node('wildcard'),
    node('list', { items: fc.constant([]) }),
  ];
  const compounds = (part, operators) => [
    node('application', { name: word.filter((one) => one !== 'not'), args: many(part) }),
    node('list', { items: many(part), tail: maybe(part) }),
    node('binary', { operator: oneOf(operators), left: part, right: part }),
    // The parser makes one number of a minus sign and a positive number.
    node('unary', { operator: oneOf('-'), operand: part.filter(({ kind }) => kind !== 'number') }),
  ];
  const term = recursive(2, leaves, (part) => compounds(part, ARITHMETIC));

  const included = fc.boolean();
  const clock = fc.oneof(variable, atom, node('application', { name, args: many(variable) }));
  const bound = fc.oneof(
    node('start', { included }),
    node('now', { included }),
    node('ago', { included, count: fc.oneof(natural, term), clock }),
  );
  const interval = record({ from: bound, to: bound });
  const folds = (part) => [
    node('fold', {
      operator: fc.oneof(variable, node('atom', { name: oneOf('+ * max append compose') })),
      initial: part,
      interval,
      operand: part,
    }),
    node('derived-fold', { name: oneOf('always count sum list mean'), interval, operand: part }),
    node('derived-fold', { name: oneOf('duration'), interval }),
  ];
  const expression = recursive(3, leaves, (part) => [
    ...compounds(part, `${ARITHMETIC} ${RELATIONS}`),
    node('binary', { operator: oneOf('and or xor fby'), left: part, right: part }),
    node('unary', { operator: oneOf('not !'), operand: part }),
    node('invocation', { callee: variable, args: many(part) }),
    node('if', { condition: part, then: part, otherwise: part }),
    node('let', { variable, value: part, body: part }),
    fc.oneof(...folds(part)),
  ]);

  const domain = fc.oneof(
    node('range', { low: term, high: term }),
    node('set', { values: many(term) }),
  );
  const atoms = (side, token) => [
    node('truth', { value: fc.boolean() }),
    node('comparison', { relation: oneOf(RELATIONS), left: side, right: side }),
    node('membership', { term: side, domain }),
    node('token', { name: token, args: many(term, 0, 2) }),
  ];
  const token = word.filter((one) => !['not', 'true', 'false'].includes(one));
  const constraint = recursive(2, atoms(term, token), (part) => [
    node('negation', { operand: part }),
    node('conjunction', { parts: many(part, 2) }),
    node('disjunction', { parts: many(part, 2) }),
  ]);
  const propositions = atoms(fc.oneof(term, term, ...folds(term)), name);
  const formula = recursive(
    3,
    [node('proposition', { constraint: fc.oneof(...propositions) })],
    (part) => [
      record({ kind: oneOf('not next always eventually'), operand: part }),
      record({ kind: oneOf('until release and or implies iff'), left: part, right: part }),
    ],
  );

  const labels = fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 4 },
    many(oneOf('ln8 D 1p1'), 1, 2),
  );
  const agentNode = (kind, fields) => node(kind, { ...fields, labels });
  const binder = fc.oneof(variable, node('variable', { name }));
  const target = fc.oneof(variable, node('atom', { name }), node('list', { items: many(term) }));
  const simple = [
    agentNode('skip'),
    agentNode('abort'),
    agentNode('tell', { constraint }),
    agentNode('assert', { constraint }),
    agentNode('call', { name, args: many(term, 0) }),
    agentNode('evaluate', { target, expression }),
    agentNode('timed', { target, expression }),
  ];
  const shared = (body) => {
    const branch = record({ guard: constraint, body, labels });
    return [
      agentNode('parallel', { agents: many(body, 2) }),
      agentNode('hide', { variables: many(binder), body }),
      agentNode('choice', { branches: many(branch) }),
      agentNode('now', { guard: constraint, then: body, otherwise: body }),
      agentNode('indexed-parallel', { index: binder, domain, body }),
      agentNode('indexed-choice', { index: binder, domain, branch }),
    ];
  };
  const delays = maybe(record({ least: term, most: term }));
  const agents = {
    tccp: recursive(3, [...simple, agentNode('push', { stream: term, value: term })], shared),
    tcc: recursive(3, simple, (body) => [
      ...shared(body),
      agentNode('unless', { guards: many(constraint, 1, 2), body }),
      agentNode('next', { count: maybe(term), body }),
      record({ kind: oneOf('always eventually'), delays, body, labels }),
      record({ kind: oneOf('whenever watching time'), guard: constraint, body, labels }),
      agentNode('with', { variable: binder, term, body }),
      agentNode('mu', { name, body }),
    ]),
  };

  const declared = fc.oneof(name, oneOf('X Door'));
  const optional = record({ name: declared, domain, optional: fc.constant(true) });
  const global = record({ name: declared, domain: maybe(domain) });
  const rule = { name, patterns: many(term, 0), body: expression, condition: maybe(expression) };
  const sharedItem = fc.oneof(
    node('var', { names: many(global) }),
    node('input', { names: many(fc.oneof(global, optional)) }),
    node('output', { names: many(record({ name: declared })) }),
    node('function', rule),
    node('property', { name: word, formula }),
  );
  const program = (...items) => many(fc.oneof(sharedItem, ...items), 0);
  const agentProgram = (agent) =>
    program(
      node('goal', { agent }),
      agentNode('declaration', { name, parameters: many(term, 0), body: agent }),
    );
  const ranges = many(record({ variable, domain }), 0, 2);
  return {
    term,
    constraint,
    formula,
    tccp: agentProgram(agents.tccp),
    tcc: agentProgram(agents.tcc),
    ttrs: program(
      node('rule', { ...rule, tail: maybe(expression), ranges }),
      node('signal', { name, parameters: many(variable, 0), ranges }),
    ),
  };
}

module.exports = { treesWith };
