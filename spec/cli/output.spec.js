const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { join } = require('node:path');
const { setTimeout: pause } = require('node:timers/promises');
const { BIN, folderWith, tccp } = require('../support/cli');

const PROGRAMS = {
  'count.tcc': 'p(N) :- X = N || next p(N + 1). p(0).',
  'echo.tcc': 'input X. always skip.',
};
const COUNT = ['run', 'count.tcc', '--format', 'csv', '--instants'];
const TABLE = 't,X\n0,0\n1,1\n';

/** A folder with the programs, and a way to read the other files that are in it. */
function workplace(files) {
  const cwd = folderWith({ ...PROGRAMS, ...files });
  const others = () => fs.readdirSync(cwd).filter((name) => !(name in PROGRAMS));
  const read = (name) => [name, fs.readFileSync(join(cwd, name), 'utf8')];
  return { cwd, left: () => Object.fromEntries(others().map(read)) };
}

function start(args, cwd) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, stderr })) };
}

/** Starts a run that writes out.csv, and waits until it has warned of its second row. */
async function midway(cwd, ...flags) {
  const run = start(['run', 'echo.tcc', '--input', '-', '-o', 'out.csv', ...flags], cwd);
  run.child.stdin.write('t,X\n0,1\n7,2\n');
  await once(run.child.stderr, 'data');
  return run;
}

describe('--output', () => {
  test('writes the file, and nothing else', () => {
    const { cwd, left } = workplace();
    const result = tccp([...COUNT, '2', '--output', 'out.csv'], { cwd });
    expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(left()).toEqual({ 'out.csv': TABLE });
  });

  test('replaces a file only with --force', () => {
    const { cwd, left } = workplace({ 'out.csv': 'old' });
    const { status, stderr } = tccp([...COUNT, '2', '-o', 'out.csv'], { cwd });
    expect([status, left()]).toEqual([2, { 'out.csv': 'old' }]);
    expect(stderr).toMatch(/out.csv exists already[^]*--force/);
    expect(tccp([...COUNT, '2', '-o', 'out.csv', '--force'], { cwd }).status).toBe(0);
    expect(left()).toEqual({ 'out.csv': TABLE });
  });

  test.each([
    ['run echo.tcc -o ./echo.tcc', 'the program'],
    ['compile echo.tcc -o link', 'the program'],
    ['explore link --lang tcc -o echo.tcc', 'the program'],
    ['verify echo.tcc --input in.csv -o ./in.csv', 'the file of --input'],
    ['run echo.tcc --plugin ./m.cjs -o m.cjs', 'a module of --plugin'],
    ['run echo.tcc --functions m.cjs -o m.cjs', 'a module of --functions'],
  ])('never replaces what it reads: %s --force', (line, role) => {
    const files = { 'in.csv': 'X\n1\n', 'm.cjs': 'exports.f = () => 1;' };
    const { cwd, left } = workplace(files);
    fs.symlinkSync('echo.tcc', join(cwd, 'link'));
    const { status, stderr } = tccp([...line.split(' '), '--force'], { cwd });
    expect([status, left()]).toEqual([2, { ...files, link: PROGRAMS['echo.tcc'] }]);
    expect(stderr).toContain(`it is ${role}`);
  });

  test.each([
    ['run', 'o.CSV', /^t,X\n0,0\n1,1\n$/],
    ['run', 'o.tex', /\\begin\{document\}/],
    ['run --format jsonl', 'o.csv', /^\{"t":0,/],
    ['explore', 'o.dot', /^digraph/],
    ['verify', 'o.json', /^[[{].*"verdict"/],
  ])('%s takes its format from --format, or else the ending of %s', (line, name, content) => {
    const { cwd, left } = workplace();
    tccp([...line.split(' '), 'count.tcc', '--instants', '2', '-o', name], { cwd });
    expect(left()[name]).toMatch(content);
  });

  test('spares a file that appears during the run', async () => {
    const { cwd, left } = workplace();
    const { child, ended } = await midway(cwd);
    fs.writeFileSync(join(cwd, 'out.csv'), 'new');
    child.stdin.end();
    expect([(await ended).status, left()]).toEqual([2, { 'out.csv': 'new' }]);
  });

  test.each(['SIGINT', 'SIGKILL'])('leaves the old file alone after %s', async (signal) => {
    const { cwd, left } = workplace({ 'out.csv': 'old' });
    const { child, ended } = await midway(cwd, '--force');
    child.kill(signal);
    await ended;
    expect(left()).toEqual({ 'out.csv': 'old' });
  });

  test('writes nothing after a faulty row, or at a limit', () => {
    const { cwd, left } = workplace();
    const faulty = ['run', 'echo.tcc', '--input', '-', '-o', 'out'];
    expect(tccp(faulty, { cwd, input: 'X\n1\nf(\n' }).status).toBe(2);
    const long = ['run', 'count.tcc', '--format', 'html', '--max-document', '999', '-o', 'out'];
    expect([tccp(long, { cwd }).status, left()]).toEqual([3, {}]);
  });

  test('writes the whole trace of a program that fails', () => {
    const { cwd, left } = workplace();
    const flags = ['--goal', 'X = 0 || next (X = 1 || X = 2)', '-o', 'out.csv'];
    expect(tccp([...COUNT, '9', ...flags], { cwd }).status).toBe(1);
    expect(left()).toEqual({ 'out.csv': 't,X\n0,0\n' });
  });

  test.each([
    ['none/out.csv', 'there is no such folder'],
    ['.', 'it is no plain file'],
  ])('cannot write %s', (path, reason) => {
    const { status, stderr } = tccp([...COUNT, '2', '-o', path], workplace());
    expect([status, stderr]).toEqual([2, `tccp: error: cannot write ${path}: ${reason}\n`]);
  });

  test.each([
    ['vcd', /\$enddefinitions \$end\n#0\n/],
    ['latex', /^\\documentclass[^]*\\end\{document\}\n$/],
    ['html', /^<!DOCTYPE html>[^]*<\/html>\n$/],
  ])('writes a whole %s file with --quiet', (format, shape) => {
    const { cwd, left } = workplace();
    tccp(['run', 'count.tcc', '--format', format, '--quiet', '-o', 'out'], { cwd });
    expect(left().out).toMatch(shape);
  });
});

describe('a pipe', () => {
  test('that is closed ends an endless run quietly', async () => {
    const { child, ended } = start([...COUNT, '1e12'], workplace().cwd);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toEqual({ status: 0, stderr: '' });
  });

  test('that is slow gets every row', async () => {
    const { child } = start([...COUNT, '60000'], workplace().cwd);
    let text = '';
    for await (const chunk of child.stdout) {
      text += chunk;
      await pause(20);
    }
    const rows = Array.from({ length: 60_000 }, (_, t) => `${t},${t}\n`);
    expect(text === `t,X\n${rows.join('')}`).toBe(true);
  });
});
