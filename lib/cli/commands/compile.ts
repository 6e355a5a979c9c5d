import { compile as compileProgram } from '../../explore/automata/compile';
import type { Mealy } from '../../explore/automata/mealy';
import { automatonDiagram } from '../../formats/automaton/diagram';
import { automatonOf } from '../../formats/automaton/json';
import { moduleOf } from '../../formats/automaton/module';
import type { ModuleKind } from '../../formats/automaton/runtime';
import { automatonText } from '../../formats/automaton/text';
import { dotOf } from '../../formats/search/dot';
import { svgOf } from '../../formats/search/svg';
import { EXIT, type Command, type ExitCode, type Flags } from '../command';
import { openProgram } from '../files';
import * as options from '../options';
import { withOutput, type Output } from '../output';
import { perform } from '../progress';
import { tell } from '../terminal';

const FORMATS = ['text', 'json', 'dot', 'svg', 'js'];

const MODULE_KINDS = new Map<string, ModuleKind>([
  ['cjs', 'commonjs'],
  ['mjs', 'esm'],
]);

export const compile: Command = {
  usage: 'compile <file>',
  summary: 'a determinate tcc program as its minimal finite automaton',
  positionals: { file: options.FILE },
  options: {
    format: options.format(FORMATS),
    show: options.repeated('the outputs, as in X,Y'),
    ...options.OUTPUT_OPTIONS,
    ...options.PROGRAM_OPTIONS,
    ...options.LIMIT_OPTIONS,
  },
  examples: [
    ['tccp compile abro', 'the states of a controller, and their transitions'],
    ['tccp compile abro --output abro.svg', 'draw them'],
    ['tccp compile abro --format js > abro.js', 'a JavaScript module that needs nothing else'],
  ],
  run: (flags) => withOutput(flags, (output) => compileTo(output, flags)),
};

async function compileTo(output: Output, flags: Flags): Promise<ExitCode> {
  const kind = MODULE_KINDS.get(options.outputEnding(flags));
  const format = options.formatOf(flags, FORMATS);
  const show = options.listOf(flags, 'show');
  const mealy = await perform(compileProgram(await openProgram(flags), { show, warn: tell }));
  for (const piece of await written(mealy, format, kind ?? 'either', output)) output.write(piece);
  return EXIT.fine;
}

async function written(
  mealy: Mealy,
  format: string,
  kind: ModuleKind,
  { colours }: Output,
): Promise<Iterable<string>> {
  switch (format) {
    case 'json':
      return [`${JSON.stringify(automatonOf(mealy))}\n`];
    case 'dot':
      return [dotOf(automatonDiagram(mealy))];
    case 'svg':
      return [await svgOf(automatonDiagram(mealy))];
    case 'js':
      return moduleOf(mealy, kind);
    default:
      return automatonText(mealy, colours);
  }
}
