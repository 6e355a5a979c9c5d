// Compiles the nearley grammar of each language into a module of lib/syntax/generated.
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const nearley = require('nearley');
const compile = require('nearley/lib/compile');
const lint = require('nearley/lib/lint');
const notation = require('nearley/lib/nearley-language-bootstrapped');

const LANGUAGES = ['tccp', 'tcc', 'ttrs', 'signal'];
const GENERATED = join(__dirname, '../lib/syntax/generated');

function compiled(path) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(notation));
  const [definitions] = parser.feed(readFileSync(path, 'utf8')).results;
  if (!definitions) throw new Error(`${path} ends in the middle of a rule`);
  const grammar = compile(definitions, { args: [path] });
  // nearleyc prints its warnings, such as that of an undefined symbol, and succeeds all the same.
  const refuse = (warning) => {
    throw new Error(`${path}: ${warning}`);
  };
  lint(grammar, { out: { write: refuse } });
  return grammar;
}

/** A symbol as the grammar spells it: a rule's name, `"text"` or `%class`. */
function spelling(symbol) {
  if (typeof symbol === 'string') return symbol;
  return symbol.literal ? `"${symbol.literal}"` : `%${/\w+(?=")/.exec(symbol.token)[0]}`;
}

/** nearley's own actions for `:*` and `:+` copy the list at every item, so we give ours. */
function action({ name, postprocess }) {
  if (typeof postprocess === 'string') return postprocess.trim();
  if (postprocess?.builtin === 'arrpush') return 'build.append';
  return !postprocess && /\$ebnf\$\d+$/.test(name) ? 'build.array' : undefined;
}

function moduleText({ rules }) {
  const lines = rules.map((rule) => {
    const fields = [JSON.stringify(rule.name), JSON.stringify(rule.symbols.map(spelling))];
    return `    [${[...fields, action(rule)].filter(Boolean).join(', ')}],`;
  });
  const used = ['node', 'without'].filter((name) =>
    lines.some((line) => line.includes(`${name}(`)),
  );
  const hasOwnActions = lines.some((line) => line.includes(' signal.'));
  return `// Generated from grammars/ by scripts/grammars.js.
import * as build from '../parser/build';
import { ${used.join(', ')}, type Rule } from '../parser/rule';
${hasOwnActions ? "import * as signal from '../signal';" : ''}

export function rules(): Rule[] {
  return [
${lines.join('\n')}
  ];
}
`;
}

mkdirSync(GENERATED, { recursive: true });
for (const language of LANGUAGES) {
  const grammar = compiled(join(__dirname, `../grammars/${language}.ne`));
  writeFileSync(join(GENERATED, `${language}.ts`), moduleText(grammar));
}
