// Finite trees and tokens, with no thought of speed. A store is a list of constraints, solved
// afresh each time that it is read.
//
//   term        a constant's text | { variable } | { name, args }
//   constraint  { equal: [s, t] } | { differ: [s, t] } | { token } | { hidden, store }
//   guard       one of the first three | { all } | { any }

/** In a guard, it matches anything. */
const ANY = { variable: '_' };

let made = 0;
const fresh = () => ({ variable: `_${++made}` });

const NIL = '[]';
const cons = (head, tail) => ({ name: '.', args: [head, tail] });
const listOf = (items, tail = NIL) => items.reduceRight((rest, item) => cons(item, rest), tail);

function unlist(tail) {
  const items = [];
  for (; tail.name === '.'; tail = tail.args[1]) items.push(tail.args[0]);
  return { items, tail };
}

const isKnown = (term) => !term.variable && (term.args ?? []).every(isKnown);

function show(term) {
  if (term.variable) return '_';
  if (!term.args) return term;
  if (term.name !== '.') return `${term.name}(${term.args.map(show).join(', ')})`;
  const { items, tail } = unlist(term);
  return `[${items.map(show).join(', ')}${tail === NIL ? '' : `|${show(tail)}`}]`;
}

function substitute(term, bindings) {
  if (bindings.has(term.variable)) return substitute(bindings.get(term.variable), bindings);
  return term.args ? { ...term, args: term.args.map((arg) => substitute(arg, bindings)) } : term;
}

const occurs = (name, term) =>
  term.variable === name || (term.args ?? []).some((arg) => occurs(name, arg));

const agree = (s, t, test) =>
  s.args && t.args
    ? s.name === t.name &&
      s.args.length === t.args.length &&
      s.args.every((a, i) => test(a, t.args[i]))
    : s === t;

function unify(left, right, bindings) {
  const [s, t] = [substitute(left, bindings), substitute(right, bindings)];
  if (s === ANY || t === ANY || (s.variable && s.variable === t.variable)) return true;
  if (s.variable) return !occurs(s.variable, t) && Boolean(bindings.set(s.variable, t));
  if (t.variable) return unify(t, s, bindings);
  return agree(s, t, (a, b) => unify(a, b, bindings));
}

function matches(s, t) {
  if (s === ANY || t === ANY) return true;
  return s.variable || t.variable ? s.variable === t.variable : agree(s, t, matches);
}

/** The store without its quantifiers: each `∃x s` gives s, with a new name for x. */
function opened(store, renaming = new Map()) {
  const rename = (term) => substitute(term, renaming);
  return store.flatMap(({ hidden, store: local, equal, differ, token }) => {
    if (!hidden)
      return {
        equal: equal?.map(rename),
        differ: differ?.map(rename),
        token: token && rename(token),
      };
    return opened(local, new Map([...renaming, ...hidden.map((x) => [x.variable, fresh()])]));
  });
}

/** What can be read from a store. Nothing, if it is inconsistent. */
function solve(store) {
  const facts = opened(store);
  const bindings = new Map();
  const allows = (more) =>
    facts.every(({ differ }) => !differ || !matches(...differ.map((t) => substitute(t, more))));
  if (!facts.every(({ equal }) => !equal || unify(...equal, bindings))) return undefined;
  if (!allows(bindings)) return undefined;
  const value = (term) => substitute(term, bindings);
  const tokens = facts.flatMap(({ token }) => (token ? [value(token)] : []));
  const entails = ({ all, any, equal, differ, token }) => {
    if (all) return all.every(entails);
    if (any) return any.some(entails);
    if (equal) return matches(...equal.map(value));
    if (token) return tokens.some((told) => matches(value(token), told));
    const supposed = new Map(bindings);
    return !unify(...differ, supposed) || !allows(supposed);
  };
  return { value, entails, tokens: [...new Set(tokens.filter(isKnown).map(show))].sort() };
}

module.exports = { ANY, fresh, isKnown, listOf, show, solve, unlist };
