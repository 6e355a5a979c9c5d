const { Source } = require('../../lib/source/source');

test('a column counts the characters before it on its line', () => {
  const text = '𝑥a\r\n\nb𝑦𝑧 c\r𝑥';
  const source = new Source('text', text, 3);
  const places = ['a', 'b', 'c'].map((letter) => source.position(text.indexOf(letter)));
  expect([...places, source.position(text.length)]).toEqual([
    { line: 3, column: 2 },
    { line: 5, column: 1 },
    { line: 5, column: 5 },
    { line: 6, column: 2 },
  ]);
});
