const { highlighter } = require('../../lib/web/page/highlight.ts');

function inked(language, text) {
  const stretches = highlighter(language)(text);
  return stretches.map(({ start, end, style }) => `${style} ${text.slice(start, end).trim()}`);
}

test.each([
  [
    'tccp',
    'tell(S = [stop|T]) % why',
    'keyword tell, variable S, operator =, atom stop, variable T, comment % why',
  ],
  ['tccp', 'p(1.5, "a % b") ∥ stop', 'call p, number 1.5, atom "a % b", operator ∥, keyword stop'],
  ['tccp', 'count(N) :- skip', 'call count, variable N, operator :-, keyword skip'],
  ['tcc', 'time stop on c', 'keyword time, atom stop, keyword on, atom c'],
  ['ttrs', 'n -> 0 fby n', 'atom n, operator ->, number 0, keyword fby, atom n'],
  [
    'signal',
    '% a % Y := X default 0',
    'comment % a %, variable Y, operator :=, variable X, keyword default, number 0',
  ],
  ['tccp', 'skip /* never closed', 'keyword skip, comment /*, comment never closed'],
])('%s: %s', (language, text, expected) => {
  expect(inked(language, text).join(', ')).toBe(expected);
});
