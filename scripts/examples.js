// The menu of the playground. A program opens as the first `tccp run` of its heading would run it,
// and once more for each other table of input that the heading names.
const { readdirSync, readFileSync } = require('node:fs');
const { extname, join, parse } = require('node:path');

const LANGUAGES = {
  '.tccp': 'tccp',
  '.tcc': 'tcc',
  '.ntcc': 'tcc',
  '.ttrs': 'ttrs',
  '.sig': 'signal',
};
const FORMATS = { '.csv': 'csv', '.tsv': 'tsv', '.jsonl': 'jsonl' };

function examplesIn(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const files = readdirSync(folder).filter((file) => extname(file) in LANGUAGES);
  return files.sort().flatMap((file) => {
    const { name, ext } = parse(file);
    const program = read(file);
    const summary = program.split(/\r?\n/)[0].replace(/^%\s*|\s*%$/g, '');
    return runsIn(program, name).map((values, i) => {
      const [table] = values('input');
      const [instants] = values('instants');
      const [seed] = values('seed');
      const workspace = {
        name,
        language: LANGUAGES[ext],
        program,
        goal: values('goal').join(''),
        queries: values('query').join('; '),
        show: values('show').join(),
        ...(table && { input: read(table), format: FORMATS[extname(table)] ?? 'lines' }),
        ...(instants && { instants }),
        ...(seed && { seed }),
      };
      return { summary: i === 0 ? summary : `The same, on ${table}`, workspace };
    });
  });
}

/** Each run is a function from an option's name to its values. */
function runsIn(program, name) {
  const commands = program.match(new RegExp(`tccp run ${name}(?![\\w-]).*`, 'g')) ?? [''];
  const runs = commands.map((command) => (option) => {
    const pattern = new RegExp(`--${option} (?:'([^']*)'|([^-\\s]\\S*))`, 'g');
    return Array.from(command.matchAll(pattern), ([, quoted, bare]) => quoted ?? bare);
  });
  const tables = runs.map((values) => values('input')[0]);
  return runs.filter((_, i) => i === 0 || (tables[i] && tables.indexOf(tables[i]) === i));
}

module.exports = { examplesIn };
