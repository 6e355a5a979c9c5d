const fc = require('fast-check');
const { jsonlWriter } = require('../../../lib/formats/trace/jsonl');
const { jsonLines } = require('../../support/cli');
const { hostileTerm, showing, written } = require('./support');

const linesOf = (text, options) => jsonLines(written(jsonlWriter, text, options).text);

test('has a record for each instant, and one for the end', () => {
  const told = ['S = [1/3|_]', 'go'];
  expect(linesOf('tell(S = [1/3|_]) || tell(go).', { queries: ['go'] })).toEqual([
    { t: 0, told: [], signals: {}, tokens: [], holds: [false], choices: [] },
    { t: 1, told, signals: { S: '1/3' }, tokens: ['go'], holds: [true], choices: [] },
    { end: 'terminated', t: 1, seed: 0, store: { S: '[1/3|_]' } },
  ]);
});

test('gives agents as texts, and rules with their lines', () => {
  expect(linesOf('\ntell(go).', { agents: true, explain: true })[0]).toMatchObject({
    agents: ['tell(go)'],
    derivations: [{ rule: 'r1', line: 2, premises: [] }],
  });
});

test('gives the message of a failure', () => {
  expect(linesOf('tell(X = 1) || tell(X = 2).').at(-1)).toMatchObject({
    end: 'inconsistent',
    t: 1,
    message: expect.stringContaining('error: '),
  });
});

test('keeps any term within its line', () => {
  const check = (term) => {
    const { text, records } = written(jsonlWriter, showing([term]), { language: 'tcc' });
    expect(jsonLines(Buffer.from(text).toString()).slice(0, -1)).toEqual(records);
  };
  fc.assert(fc.property(hostileTerm, check), { seed: 9 });
});
