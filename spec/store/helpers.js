const { DEFAULT_LIMITS, limitsWith } = require('../../lib/source/limits.ts');
const { Source } = require('../../lib/source/source.ts');
const { describeStore } = require('../../lib/store/describe.ts');
const { Store } = require('../../lib/store/store.ts');
const { chooseSystems } = require('../../lib/store/systems.ts');
const { parseConstraint } = require('../../lib/syntax/parse.ts');
const make = require('../../lib/terms/constraint.ts');
const { listOf } = require('../../lib/terms/list.ts');
const { isOperator, operation } = require('../../lib/terms/operation.ts');
const { show, showConstraint } = require('../../lib/terms/show.ts');
const { ANY, Struct, Var } = require('../../lib/terms/term.ts');

const RELATIONS = {
  '=': make.equal,
  '!=': (a, b) => make.not(make.equal(a, b)),
  '<': make.less,
  '<=': make.atMost,
  '>': (a, b) => make.less(b, a),
  '>=': (a, b) => make.atMost(b, a),
};

const trees = new Map();

/** The syntax tree of a constraint. */
function parsed(text) {
  if (!trees.has(text)) trees.set(text, parseConstraint(new Source('c', text), DEFAULT_LIMITS));
  return trees.get(text);
}

/** A store that is told and asked in the syntax of programs. `_` always matches anything. */
class TextStore {
  constructor({ systems, plugins = [], limits } = {}) {
    this.variables = new Map();
    this.warnings = [];
    this.store = new Store({
      systems: chooseSystems(systems, plugins),
      limits: limitsWith(limits),
      warn: (warning) => this.warnings.push(warning.message),
    });
  }

  variable(name) {
    if (!this.variables.has(name)) this.variables.set(name, new Var(name));
    return this.variables.get(name);
  }

  /** Tells some constraints and settles. False if the store is then inconsistent. */
  tell(...texts) {
    const tell = (text) => this.store.tell(this.constraint(text), [parsed(text).span]);
    return texts.every(tell) && this.store.settle();
  }

  entails(text, watcher) {
    return this.store.entails(this.constraint(text), watcher);
  }

  value(name) {
    return show(this.variable(name), (variable) =>
      variable.value === undefined ? variable.name : undefined,
    );
  }

  describe(...names) {
    return describeStore(
      this.store,
      names.map((name) => [name, this.variable(name)]),
    );
  }

  /** Some facts by the text of their tells, sorted. */
  told(facts) {
    return facts.map(({ origin }) => origin[0].source.text).sort();
  }

  projection(...names) {
    const facts = this.store.project(names.map((name) => this.variable(name)));
    return facts.map(({ constraint }) => showConstraint(constraint, ({ name }) => name));
  }

  constraint(text) {
    return this.build(parsed(text));
  }

  build(node) {
    const all = (nodes) => nodes.map((part) => this.build(part));
    switch (node.kind) {
      case 'number':
        return node.value;
      case 'atom':
        return node.name;
      case 'variable':
        return this.variable(node.name);
      case 'wildcard':
        return ANY;
      case 'list':
        return listOf(all(node.items), node.tail && this.build(node.tail));
      case 'application':
        return Struct.of(node.name, all(node.args), isOperator(node.name, node.args.length));
      case 'unary':
        return operation('-', [0, this.build(node.operand)]);
      case 'binary':
        return operation(node.operator, all([node.left, node.right]));
      case 'truth':
        return node.value ? make.TRUE : make.FALSE;
      case 'token':
        return Struct.of(node.name, all(node.args));
      case 'comparison':
        return RELATIONS[node.relation](...all([node.left, node.right]));
      case 'membership':
        return node.domain.kind === 'range'
          ? make.inRange(...all([node.term, node.domain.low, node.domain.high]))
          : make.inSet(this.build(node.term), all(node.domain.values));
      case 'negation':
        return make.negation(this.build(node.operand));
      default:
        return (node.kind === 'conjunction' ? make.and : make.or)(all(node.parts));
    }
  }
}

/** A settled store of some constraints, which must be consistent. */
function storeOf(...texts) {
  const store = new TextStore();
  if (!store.tell(...texts)) throw new Error(`inconsistent: ${texts.join(', ')}`);
  return store;
}

/** A watcher that notes that it was woken. */
function sleeper() {
  return {
    asleep: true,
    wake() {
      this.asleep = false;
    },
  };
}

module.exports = { parsed, sleeper, storeOf, TextStore };
