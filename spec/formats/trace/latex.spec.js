const { spawnSync } = require('node:child_process');
const fc = require('fast-check');
const { latexWriter } = require('../../../lib/formats/trace/latex/document');
const { folderWith } = require('../../support/cli');
const { ATOMS, describeWith, hostileTerm, showing, written } = require('./support');

const ALL = { explain: true, agents: true };
const tcc = (text, options) => written(latexWriter, text, { language: 'tcc', ...options }).text;
const tccp = (text, options) => written(latexWriter, text, options).text;

test('writes the structured store as a sequence of additions', () => {
  expect(tccp('tell(X = 1) || tell(go).')).toContain(String.raw`
\entry{}{(\textit{true})\,$\{0\}$}
\entry{$\Rightarrow$}{(\texttt{X\ =\ 1}
$\wedge$~\texttt{go})\,$\{1\}$}`);
});

test('writes a rule around those of its premises, only if they were asked for', () => {
  const text = 'now go then skip else tell(X = 1).';
  expect(tccp(text, ALL).match(/(?<=\\infer\{)r\d+/g)).toEqual(['r4', 'r1']);
  expect(tccp(text)).not.toContain('Derivations');
});

test.each([
  ['"\\\\input"', String.raw`\symbol{92}\symbol{92}input`],
  ['"50%"', String.raw`50\%`],
  ['é', String.raw`{\accent19 e}`],
  ['α', String.raw`\sign{\alpha}`],
  ['я', String.raw`\cyr{31}`],
  ['日', String.raw`\codepoint{65E5}`],
])('sets %s as text', (atom, tex) => {
  expect(tcc(`X = ${atom}.`)).toContain(tex);
});

test('refuses a run that is too long to hold', () => {
  expect(() => tcc('always go.', { limits: { document: 1000 } })).toThrow('--max-document');
});

describeWith('pdflatex')('pdflatex', () => {
  function expectFine(document) {
    expect(document).toMatch(/^[\n -~]*$/);
    const cwd = folderWith({ 'run.tex': document });
    const flags = [
      '-interaction=nonstopmode',
      '-no-shell-escape',
      '\\tracinglostchars=2\\input run',
    ];
    const { status, stdout } = spawnSync('pdflatex', flags, { cwd, encoding: 'utf8' });
    expect(stdout.match(/^(?:!|Overfull|Missing character).*/gm)).toBeNull();
    expect(status).toBe(0);
  }

  test('takes any atom and name', () => {
    const terms = [
      ...ATOMS.map((it) => JSON.stringify(it)),
      ...fc.sample(hostileTerm, { seed: 9 }),
    ];
    const text = `{a_b} Дверь_1' = 1 || ${showing(terms)}`;
    expectFine(tcc(text, { name: 'a_b%#.tcc', queries: ['X = "&\\\\"'] }));
    expectFine(tcc(`${terms.map((it) => `saw(${it})`).join(' || ')}.`, ALL));
  });

  test('takes long terms, many signals and long runs', () => {
    const many = Array.from({ length: 150 }, (_, i) => `X${i} = ${i}`).join(' || ');
    const long = `${'N'.repeat(300)} = "${'日щW'.repeat(9000)}" || Y = 1${'0'.repeat(30_000)}`;
    expectFine(tcc(`${many} || ${long}.`, ALL));
    expectFine(tcc('p(N) :- X = N || next p(N + 1). p(0).', { instants: 2000 }));
  });

  test('takes deep derivations and the memory of a fold', () => {
    expectFine(tccp(`${'now true then '.repeat(80)}tell(go)${' else skip'.repeat(80)}.`, ALL));
    expectFine(tcc('N <~ sum(]-3 ref .. now], ref).', { ...ALL, instants: 4 }));
  });

  test('takes an end alone', () => {
    expectFine(tcc('X = "%" || X = "}".', { quiet: true }));
    expectFine(tccp('ask(X = "$") -> skip.', { quiet: true }));
  });
});
