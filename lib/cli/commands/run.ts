import { TRACE_FORMATS, type TraceFormat } from '../../formats/trace/formats';
import { isFailing } from '../../simulate/records';
import { Runner } from '../../simulate/run';
import { rowsOf } from '../../simulate/schedule';
import { Simulation } from '../../simulate/simulation';
import type { Diagnostic } from '../../source/diagnostic';
import { EXIT, type Command, type ExitCode, type Flags } from '../command';
import { traceContext } from '../context';
import { openInput, openProgram } from '../files';
import { keepHeapFlat, LONG_RUN } from '../heap';
import * as options from '../options';
import { withOutput, type Output } from '../output';
import { tell } from '../terminal';

const FORMATS = Object.keys(TRACE_FORMATS);

export const run: Command = {
  usage: 'run <file>',
  summary: 'simulate a program, one instant after another',
  positionals: { file: options.FILE },
  options: {
    format: options.format(FORMATS),
    agents: options.flag('add the agents of each instant'),
    explain: options.flag('add the rule that each agent applied, and why'),
    quiet: { ...options.flag('print only the end, with the final store'), alias: 'q' },
    ...options.OUTPUT_OPTIONS,
    ...options.RUN_OPTIONS,
    ...options.PROGRAM_OPTIONS,
    ...options.LIMIT_OPTIONS,
  },
  examples: [
    ['tccp run microwave --instants 4', "the microwave's structured store"],
    ['tccp run abro --input abro.csv --format table', 'a chronogram, from a table of input'],
    ["tccp run mult --query 'Result > 5' --explain", 'each rule applied, and a guard asked'],
  ],
  run: (flags) => withOutput(flags, (output) => simulate(flags, output)),
};

async function simulate(flags: Flags, output: Output): Promise<ExitCode> {
  const format = options.formatOf(flags, FORMATS) as TraceFormat;
  const instants = options.integerOf(flags, 'instants');
  const warn = (diagnostic: Diagnostic): void => {
    output.flush();
    tell(diagnostic);
  };
  const isQuiet = flags.quiet === true;
  const settings = {
    ...options.simulationOptionsOf(flags),
    agents: flags.agents === true && !isQuiet,
    explain: flags.explain === true && !isQuiet,
    warn,
  };
  const program = await openProgram(flags);
  const isLive = flags.input === '-';
  const answer = (): void => {
    if (isLive) output.write(writer.flush?.() ?? '');
    output.flush();
  };
  const rows = await openInput(program, flags, answer);
  const simulation = new Simulation(program, settings, {
    takesRows: rows !== undefined,
    isUnwatched: isQuiet,
  });
  const runner = new Runner(simulation, rows && rowsOf(rows, isLive), instants);
  const context = { ...traceContext(program, settings, output), warn };
  const writer = TRACE_FORMATS[format](context);
  try {
    while (runner.next()) {
      if (simulation.t === LONG_RUN) keepHeapFlat();
      if (!isQuiet) output.write(writer.instant(simulation.record(), simulation.given));
    }
  } finally {
    answer();
  }
  const end = runner.end!;
  output.write(writer.end(end));
  if (end.diagnostic) warn(end.diagnostic);
  return isFailing(end.end) ? EXIT.failed : EXIT.fine;
}
