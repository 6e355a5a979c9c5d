import { explore as exploreGraph } from '../../explore/graph';
import { reach } from '../../explore/reach';
import { traces } from '../../explore/traces';
import { dotOf } from '../../formats/search/dot';
import { explorationJson, reachabilityJson } from '../../formats/search/json';
import { diagramOf } from '../../formats/search/state-graph';
import { svgOf } from '../../formats/search/svg';
import { explorationText, reachabilityText, traceText } from '../../formats/search/text';
import { textError } from '../../source/diagnostic';
import { EXIT, type Command, type ExitCode, type Flags } from '../command';
import * as options from '../options';
import { withOutput, type Output } from '../output';
import { perform } from '../progress';
import { prepareSearch, type SearchSetup } from '../search';
import { tell } from '../terminal';

const FORMATS = ['text', 'json', 'jsonl', 'dot', 'svg'];

export const explore: Command = {
  usage: 'explore <file>',
  summary: 'all behaviours: the state graph, the distinct traces, or a way to a condition',
  positionals: { file: options.FILE },
  options: {
    traces: options.flag('list the distinct traces, of --instants instants at most'),
    until: options.text('find a shortest run to an instant in which a condition holds'),
    format: options.format(FORMATS),
    ...options.OUTPUT_OPTIONS,
    ...options.RUN_OPTIONS,
    ...options.PROGRAM_OPTIONS,
    ...options.LIMIT_OPTIONS,
  },
  examples: [
    ['tccp explore crossing', 'count the states, and find each kind of end'],
    ['tccp explore crossing --output crossing.svg', 'draw the state graph'],
    ["tccp explore crossing --until 'Gate = down'", 'a shortest way to a condition'],
    ['tccp explore robot --traces --instants 3', 'all that can happen in three instants'],
  ],
  run: (flags) => withOutput(flags, (output) => dispatch(flags, output)),
};

async function dispatch(flags: Flags, output: Output): Promise<ExitCode> {
  const format = options.formatOf(flags, FORMATS);
  const until = options.stringOf(flags, 'until');
  const draws = format === 'dot' || format === 'svg';
  if (flags.traces && until !== undefined) throw textError('give --traces or --until, not both');
  if (draws && (flags.traces || until !== undefined)) {
    throw textError(
      `--format ${format} draws the state graph, so it takes neither --traces nor --until`,
    );
  }
  const setup = await prepareSearch(flags, output);
  if (flags.traces) return listTraces(setup, format, output);
  if (until !== undefined) return findWay(setup, until, format, output);
  const { program, context } = setup;
  const found = await perform(exploreGraph(program, { ...setup.options, graph: draws }));
  if (found.graph) {
    const diagram = diagramOf(found.graph, context.queries);
    if (found.reason)
      tell({ ...found.reason, severity: 'warning', hint: 'the graph is not complete' });
    output.write(format === 'dot' ? dotOf(diagram) : await svgOf(diagram));
  } else
    output.write(
      format === 'text' ? explorationText(found, context) : line(explorationJson(found)),
    );
  if (found.reason && !draws) tell(found.reason);
  return found.complete ? EXIT.fine : EXIT.unknown;
}

function listTraces(
  { program, options, context }: SearchSetup,
  format: string,
  output: Output,
): ExitCode {
  const all = traces(program, options);
  if (format === 'json') output.write(line({ traces: [...all] }));
  else
    for (const trace of all)
      output.write(format === 'text' ? traceText(trace, context) : line(trace));
  return EXIT.fine;
}

async function findWay(
  { program, options, context }: SearchSetup,
  condition: string,
  format: string,
  output: Output,
): Promise<ExitCode> {
  const found = await perform(reach(program, condition, options));
  output.write(
    format === 'text' ? reachabilityText(found, condition, context) : line(reachabilityJson(found)),
  );
  if (found.reason) tell(found.reason);
  return found.found ? EXIT.fine : found.complete ? EXIT.failed : EXIT.unknown;
}

function line(json: object): string {
  return `${JSON.stringify(json)}\n`;
}
