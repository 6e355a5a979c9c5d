// From the parser's trees to the terms and constraints of the oracles.
const { Source } = require('../../lib/source/source');
const { parseAgentProgram } = require('../../lib/syntax/parse');
const { ANY, fresh, listOf } = require('./herbrand');

/** A scope gives each variable's name its term. Every global is declared, by `var` or `input`. */
function parse(text, language) {
  const items = parseAgentProgram(new Source('<oracle>', text), language);
  const names = items.flatMap((item) => item.names ?? []).map(({ name }) => name);
  const globals = names.filter((name) => /^[A-Z]/.test(name));
  const scope = Object.fromEntries(globals.map((name) => [name, { variable: name }]));
  /** The bodies that a call may run, each with its scope. */
  const bodiesOf = (name, args) =>
    items
      .filter((item) => item.kind === 'declaration' && item.name === name)
      .map(({ parameters, body }) => ({ body, scope: bind(scope, parameters, args) }));
  return { goal: items.find(({ kind }) => kind === 'goal').agent, globals, scope, bodiesOf };
}

function bind(scope, variables, terms) {
  return { ...scope, ...Object.fromEntries(variables.map(({ name }, i) => [name, terms[i]])) };
}

const OPERATORS = { '+': (a, b) => a + b, mod: (a, b) => a % b };

/** Arithmetic is on known numbers alone. `special` may give a node a meaning of its own. */
function termOf(node, scope, special = () => undefined) {
  const part = (inner) => termOf(inner, scope, special);
  const meaning = special(node);
  if (meaning) return meaning;
  switch (node.kind) {
    case 'atom':
      return node.name;
    case 'number':
      return String(node.value);
    case 'variable':
      return scope[node.name];
    case 'wildcard':
      return fresh();
    case 'list':
      return listOf(node.items.map(part), node.tail && part(node.tail));
    case 'binary':
      return String(OPERATORS[node.operator](Number(part(node.left)), Number(part(node.right))));
    default:
      return { name: node.name, args: node.args.map(part) };
  }
}

function guardOf(node, scope, special = () => undefined) {
  const matching = (it) => (it.kind === 'wildcard' ? ANY : special(it));
  return constraintOf(node, (it) => termOf(it, scope, matching));
}

/** The constraints that a tell adds. */
function toldBy(node, scope, special) {
  const flat = (constraint) => constraint.all?.flatMap(flat) ?? [constraint];
  return flat(constraintOf(node, (it) => termOf(it, scope, special)));
}

function constraintOf(node, term) {
  const parts = () => node.parts.map((part) => constraintOf(part, term));
  switch (node.kind) {
    case 'truth':
      return node.value ? { all: [] } : { equal: ['true', 'false'] };
    case 'conjunction':
      return { all: parts() };
    case 'disjunction':
      return { any: parts() };
    case 'comparison':
      return { [node.relation === '=' ? 'equal' : 'differ']: [term(node.left), term(node.right)] };
    default:
      return { token: term({ ...node, kind: node.args.length > 0 ? 'application' : 'atom' }) };
  }
}

/** The values of `lo..hi` or `{v, …}`. */
function valuesOf({ values, low, high }, scope) {
  if (values) return values.map((value) => termOf(value, scope));
  const [from, to] = [low, high].map((bound) => Number(termOf(bound, scope)));
  return Array.from({ length: to - from + 1 }, (_, i) => String(from + i));
}

module.exports = { bind, guardOf, parse, termOf, toldBy, valuesOf };
