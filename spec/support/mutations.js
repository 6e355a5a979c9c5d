// Damage to a text, for the fuzz tests. An edit is data, so that fast-check can shrink and show it.
const fc = require('fast-check');

const PROGRAM_PIECES = [
  ...'()[]{}.,;:|+-*/!^<>=_"\'%\\\n\0\ud800',
  ...'|| -> <- <~ :- .. /* now then else ask( tell( next when do exists if not X p 1'.split(' '),
].map((piece) => ` ${piece} `);

const INPUT_PIECES = [...'"\',;\t\n\r ()[]{}:=_-./\\01eXé⊥%', 'go', 'level'];

/** At some place, up to `most` characters give way to one of the pieces, or to nothing. */
function splices(pieces, most) {
  return fc.tuple(fc.constant('splice'), fc.nat(), fc.nat(most), fc.constantFrom('', ...pieces));
}

const programSplice = splices(PROGRAM_PIECES, 8);
const inputSplice = splices(INPUT_PIECES, 3);

/** A part of the text takes the place of another of its kind. The result often still parses. */
const graft = fc.noBias(
  fc.tuple(fc.constantFrom('name', 'operand', 'operator', 'group', 'line'), fc.nat(), fc.nat()),
);

const PARTS = {
  name: [/\b[a-z]\w*/g, []],
  operand: [/\b[A-Z\d]\w*/g, ['0', '-1', '1/3', '99999999999999999999', '_', '[]', 'f(X)', 'true']],
  operator: [/ (?:[-+*/<>=]|[<>!]=|and|or) /g, [' / ', ' * ', ' mod ', ' < ', ' = ', ' or ']],
  group: [/\([^()]*\)/g, ['']],
  line: [/^.+$/gm, ['']],
};

function edited(text, [kind, place, choice, piece]) {
  const replaced = (at, length, put) => text.slice(0, at) + put + text.slice(at + length);
  if (kind === 'splice') return replaced(place % (text.length + 1), choice, piece);
  const [pattern, others] = PARTS[kind];
  const parts = [...text.matchAll(pattern)];
  if (parts.length === 0) return text;
  const target = parts[place % parts.length];
  const grafts = [...new Set(parts.map(([part]) => part)), ...others];
  return replaced(target.index, target[0].length, grafts[choice % grafts.length]);
}

function mutated(text, edits) {
  return edits.reduce(edited, text);
}

function editsOf(edit, most) {
  return fc.array(edit, { minLength: 1, maxLength: most });
}

module.exports = { editsOf, graft, inputSplice, mutated, programSplice };
