const { jsonLines, tccp } = require('../support/cli');
const { wordsOf } = require('../support/shell');

const files = {
  'die.tccp': 'choice N in 1..3 (ask(true) -> tell(X = N)).',
  'up.tccp': 'up(S, N) :- exists T (tell(S = [N|T]) || up(T, N + 1)). up(S, 0).',
  'odd.tcc': 'always X = "a \\"b\\" & <c> \\\\N".',
};
const call = (...args) => tccp(args, { files });

test.each([
  [0, 'explore', 'die.tccp'],
  [0, 'explore', 'die.tccp', '--until', 'X = 3'],
  [1, 'explore', 'die.tccp', '--until', 'X = 4'],
  [3, 'explore', 'up.tccp', '--instants', '5'],
  [3, 'explore', 'up.tccp', '--until', 'S < 0', '--max-states', '50'],
  [0, 'explore', 'up.tccp', '--traces', '--instants', '5'],
  [0, 'verify', 'die.tccp'],
  [3, 'verify', 'up.tccp', '--ltl', 'always not S < 0', '--max-states', '50'],
  [1, 'verify', 'up.tccp', '--ltl', 'always not S < 0', '--ltl', 'S = 7', '--max-states', '50'],
])('exit %i: %s %s %s %s', (status, ...args) => {
  expect(call(...args).status).toBe(status);
});

test('a counterexample comes with a command that replays it', () => {
  const goal = "choice N in 1..3 (ask(true) -> tell(X' = N))";
  const { stdout } = call('verify', 'die.tccp', '--goal', goal, '--ltl', "always not X' = 3");
  const [, ...args] = wordsOf(/Replay: (.*)/.exec(stdout)[1]);
  const records = jsonLines(call(...args, '--format', 'jsonl').stdout);
  expect(records.at(-1).store).toEqual({ "X'": '3' });
});

test("a drawing shows a user's atom as text", () => {
  const { stdout } = call('explore', 'odd.tcc', '--format', 'svg');
  const texts = Array.from(stdout.matchAll(/<text[^>]*>(.*)<\/text>/g), ([, text]) => text);
  expect(texts).toContain('X=&quot;a \\&quot;b\\&quot; &amp; &lt;c&gt; \\\\N&quot;');
});
