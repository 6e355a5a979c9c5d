// Runs every program under spec/programs. Its comments say what must happen:
//
//   % expect: . | X=1 go => terminated    what ticks in each instant, and the end
//   % may: …                              one for each distinct trace, over all choices
//   % query: X > 0 => 01                  the instants in which a guard holds
//   % store: S = [a, b|_]                 a variable's term at the end
//   % verdicts: holds fails               of the program's properties
//   % error at `Strem`: not a parameter   an error on this line, at this text, with these words;
//                                         also `warning` and `note`. No other may be reported
//   % instants: 4
//   % input: go | . | X = 1, Y = 2        a line of constraints for each instant
//   % options: {"strict": true}           any other option of `load` or `run`
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { load, TccpError } = require('../lib');
const { traceText } = require('./support/traces');

const ROOT = join(__dirname, 'programs');
const FILES = readdirSync(ROOT, { recursive: true }).filter((name) => /\.\w+$/.test(name));

const RESULTS = ['expect', 'may', 'query', 'store', 'verdicts'];
const SEVERITIES = ['error', 'warning', 'note'];
const KEYS = [...RESULTS, ...SEVERITIES, 'instants', 'input', 'options'];

function directivesOf(text) {
  return text.split('\n').flatMap((written, index) => {
    const [, key, place, value] = /% ([a-z]+)(?: at `(.*?)`)?: (.*)/.exec(written) ?? [];
    return key ? [{ key, place, value, line: index + 1 }] : [];
  });
}

function optionsOf(valuesOf) {
  const [[options = '{}'], [instants], [input]] = ['options', 'instants', 'input'].map(valuesOf);
  return {
    instants: instants && Number(instants),
    input: input?.split(' | ').map((row) => (row === '.' ? '' : row)),
    queries: valuesOf('query').map((query) => query.split(' => ')[0]),
    ...JSON.parse(options),
  };
}

/** Runs the program. Gives, for each kind of result, the comments that would be true. */
function resultsOf(program, options, valuesOf) {
  const run = program.run(options);
  const records = [...run];
  const { end, store, diagnostic } = run.end;
  const results = {
    expect: () => [traceText(records, end)],
    may: () => Array.from(program.traces(options), (it) => traceText(it.instants, it.end)),
    query: () =>
      options.queries.map((it, i) => `${it} => ${records.map(({ holds }) => +holds[i]).join('')}`),
    store: () =>
      valuesOf('store')
        .map((it) => it.split(' ')[0])
        .map((name) => `${name} = ${store[name]}`),
    verdicts: () => [Array.from(program.verify(options), (it) => it.verdict).join(' ')],
  };
  if (end === 'error') options.warn(diagnostic);
  return (key) => results[key]();
}

/** Gives the results, if the program has any, and all that was said about it. */
function perform(name, text, valuesOf) {
  const diagnostics = new Set();
  const options = { name, ...optionsOf(valuesOf), warn: (it) => diagnostics.add(it) };
  const results = {};
  try {
    const program = load(text, options);
    program.remarks.forEach(options.warn);
    const resultOf = resultsOf(program, options, valuesOf);
    for (const key of RESULTS) if (valuesOf(key).length > 0) results[key] = resultOf(key).sort();
  } catch (thrown) {
    if (!(thrown instanceof TccpError)) throw thrown;
    thrown.diagnostics.forEach(options.warn);
  }
  return { results, diagnostics: [...diagnostics] };
}

function placed({ severity, message, hint = '', span }, text) {
  const line = span && text.slice(0, span.start).split('\n').length;
  const place = span && text.slice(span.start, span.end);
  return { severity, line, place, words: `${message}; ${hint}` };
}

test.each(FILES)('%s', (name) => {
  const text = readFileSync(join(ROOT, name), 'utf8');
  const directives = directivesOf(text);
  const valuesOf = (key) => directives.filter((it) => it.key === key).map((it) => it.value);
  expect(directives.filter(({ key }) => !KEYS.includes(key))).toEqual([]);

  const results = RESULTS.map((key) => [key, valuesOf(key).sort()]).filter(([, it]) => it.length);
  const remarks = directives.filter(({ key }) => SEVERITIES.includes(key));
  expect(results.length + remarks.length).toBeGreaterThan(0);

  const actual = perform(name, text, valuesOf);
  const diagnostics = actual.diagnostics
    .filter(({ severity }) => severity !== 'note' || valuesOf('note').length > 0)
    .map((diagnostic) => placed(diagnostic, text));
  expect({ ...actual.results, diagnostics }).toEqual({
    ...Object.fromEntries(results),
    diagnostics: remarks.map(({ key, line, place, value }) => {
      return { severity: key, line, place, words: expect.stringContaining(value) };
    }),
  });
});
