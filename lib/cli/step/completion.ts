import type { Executable } from '../../machines/executable';
import { showAtom } from '../../terms/show';
import { ACTIONS } from './actions';
import { labelsOf } from './breakpoints';

/** The words that could end a line, and the part of them that is there: readline's completer. */
export function completions(line: string, program: Executable): [string[], string] {
  const [begun] = /\{?[\p{L}\p{N}_']*$/u.exec(line)!;
  const [command] = line.slice(0, line.length - begun.length).match(/\S+/) ?? [];
  const words = [...new Set(wordsAfter(command, program))];
  return [words.filter((word) => word.startsWith(begun)), begun];
}

function wordsAfter(command: string | undefined, program: Executable): string[] {
  const { variables, tokens, atoms } = program.vocabulary;
  const terms = [...variables, ...tokens.keys(), ...Array.from(atoms, showAtom)];
  if (command === undefined) {
    return ACTIONS.map(({ names: [name], argument }) => (argument ? `${name} ` : name));
  }
  switch (ACTIONS.find(({ names }) => names.includes(command))?.names[0]) {
    case 'help':
      return ACTIONS.map(({ names: [name] }) => name);
    case 'goto':
      return ['start'];
    case 'store':
      return [...variables];
    case 'until':
      return [...labelsOf(program).map((label) => `{${label}}`), 'line ', ...terms];
    case 'ask':
    case 'tell':
      return terms;
    default:
      return [];
  }
}
