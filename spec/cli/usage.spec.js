const { version } = require('../../package.json');
const { tccp } = require('../support/cli');

describe('bad usage exits 2, and says what to write', () => {
  test.each([
    [[], 'give a command'],
    [['rnu', 'microwave'], 'rnu is no command\n  did you mean run?'],
    [['oven.tccp'], "did you mean 'tccp run oven.tccp'?"],
    [['run'], 'give a program'],
    [['run', 'microwave', 'mult'], 'mult is one argument too many'],
    [
      ['run', 'microwave', '--instnats', '3'],
      '--instnats is no option\n  did you mean --instants?',
    ],
    [['run', 'microwave', '--instants'], '--instants needs a value'],
    [['run', 'microwave', '--instants', '0'], '--instants takes a whole number from 1 up'],
    [['run', 'microwave', '--instants', '2.5'], 'and was given "2.5"'],
    [['run', 'microwave', '--seed', '1', '--seed', '2'], '--seed is given more than once'],
    [['run', 'microwave', '--choices', '1,x'], '--choices takes a whole number from 0 up'],
    [['run', 'microwave', '--format', 'xml'], '--format is "xml", but takes "text", "table"'],
    [['run', 'microwave', '--show', 'Eror'], 'did you mean Error?'],
    [['run', 'microwave', '--query', 'Door ='], '--query:1:'],
    [['run', 'microwave', '--system', 'herbrant'], 'herbrand'],
    [['run', 'microwav'], 'cannot read microwav: there is no such file\n  did you mean microwave?'],
    [['run', '.'], 'cannot read .: it is a folder'],
    [['run', '-', '--input', '-'], 'cannot both come from standard input'],
    [['run', 'microwave', '--plugin', 'none.js'], 'cannot read none.js'],
    [['explore', 'microwave', '--traces', '--until', 'true'], 'not both'],
    [['explore', 'microwave', '--until', 'next true'], 'no temporal operator'],
    [['examples', 'micro'], 'there is no bundled program micro'],
  ])('%j', (args, message) => {
    const { status, stdout, stderr } = tccp(args);
    expect(stderr).toContain(message);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });
});

describe('help', () => {
  const commands = [
    'run',
    'check',
    'step',
    'explore',
    'verify',
    'compile',
    'examples',
    'playground',
  ];

  test.each(commands)('of %s has an example', (command) => {
    const { status, stdout } = tccp([command, '--help']);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples:\\s+tccp ${command}`));
  });

  test('the version is that of the package', () => {
    expect(tccp(['--version']).stdout).toBe(`${version}\n`);
  });

  test('completion offers options and bundled programs', () => {
    const offered = (...words) => tccp(['--get-yargs-completions', 'tccp', ...words]).stdout;
    expect(tccp(['completion']).stdout).toContain('tccp --get-yargs-completions');
    expect(offered('run', 'microwave', '--inst')).toMatch(/^--instants/m);
    expect(offered('run', 'micro')).toMatch(/^microwave/m);
  });
});

describe('a program comes', () => {
  const text = 'tell(X = 1).';
  const told = (args, options) => tccp(['run', ...args, '--quiet'], options);

  test('from standard input', () => {
    expect(told(['-'], { input: text }).stdout).toContain('Terminated at instant 1');
    expect(told(['-', '--lang', 'tcc'], { input: text }).stdout).toContain('at instant 0');
    expect(tccp(['check', '-'], { input: text }).stdout).toBe('<stdin>: ok\n');
  });

  test("from the user's file before a bundled one", () => {
    const { stdout } = told(['microwave.tccp'], { files: { 'microwave.tccp': text } });
    expect(stdout).toContain('X = 1');
  });

  test('with its language from an ending in any letter case', () => {
    expect(told(['A.TCC'], { files: { 'A.TCC': text } }).stdout).toContain('at instant 0');
  });

  test('with a warning if its ending names no language', () => {
    expect(told(['a.txt'], { files: { 'a.txt': text } }).stderr).toContain('read as tccp');
  });
});

test('check reports on every file, and fails if one does', () => {
  const files = { 'a.tccp': 'p.', 'b.tccp': 'skip.', 'c.tccp': 'q.' };
  const { status, stdout, stderr } = tccp(['check', ...Object.keys(files)], { files });
  expect(stderr).toMatch(/^a\.tccp:1:1: error[^]*^c\.tccp:1:1: error/m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: 'b.tccp: ok\n' });
});

describe('modules', () => {
  const run = (name, module) =>
    tccp(['run', 'a.tccp', '--functions', name, '--quiet'], {
      files: { 'a.tccp': 'Y <- twice(21).', [name]: module },
    });

  test.each([
    ['f.cjs', 'module.exports = { twice: (n) => 2 * n };'],
    ['f.mjs', 'export const twice = await Promise.resolve((n) => 2 * n);'],
    ['f.mjs', 'export default { twice: (n) => 2 * n };'],
  ])('%s: %s', (name, module) => {
    expect(run(name, module).stdout).toContain('Y = 42');
  });

  test('a syntax error is told with its line', () => {
    expect(run('f.cjs', '\n\nconst = 1;').stderr).toMatch(/SyntaxError.*\(line 3 of f.cjs\)\n$/);
  });

  test('one that cannot be loaded gets a message, and no stack trace', () => {
    const { status, stderr } = run('f.cjs', 'throw new Error("no luck");');
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: 'tccp: error: cannot load f.cjs: Error: no luck\n',
    });
  });
});
