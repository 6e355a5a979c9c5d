// The structured store: what each instant adds, in the program's own names.
import type { AgentView } from '../../machines/machine';
import type { InstantRecord } from '../../simulate/records';
import type { Colours } from '../../source/report';
import { printable, widthOf } from '../../source/width';
import { derivationLines } from './derivation';
import { endText, remarksOn } from './ending';
import type { TraceContext, TraceWriter } from './writer';

/** The columns of an instant's number, and of a line's title. */
const NUMBER = 6;
const TITLE = 8;

export function textWriter(context: TraceContext): TraceWriter {
  return {
    instant: (record) => instantText(record, context),
    end: (record) => endText(record, context),
  };
}

export function instantText(
  record: InstantRecord,
  { colours, queries, width }: Pick<TraceContext, 'colours' | 'queries' | 'width'>,
): string {
  const { t, told, holds, choices, agents = [], derivations = [] } = record;
  const number = `t=${t} `.padEnd(NUMBER);
  const room = width - number.length - TITLE;
  const answers = queries.map((query, i) => `${printable(query)}: ${holds[i] ? 'yes' : 'no'}`);
  const sections: [string, readonly string[]][] = [
    ['told', told.length > 0 ? filled(told, room) : [colours.dim('nothing')]],
    ['ticks', filled(ticksBeyondTold(record), room).map(colours.green)],
    ['holds', answers],
    ['agents', agents.map((agent) => agentLine(agent, colours))],
    ['rules', derivations.flatMap((derivation) => derivationLines(derivation, colours))],
    ['chose', filled(choices.map(String), room)],
  ];
  let text = '';
  for (const [title, lines] of sections) {
    lines.forEach((line, i) => {
      text += text === '' ? colours.bold(number) : ' '.repeat(number.length);
      text += `${i === 0 ? colours.dim(title.padEnd(TITLE)) : ' '.repeat(TITLE)}${line}\n`;
    });
  }
  return text;
}

/** A tick that a tell spells out already is not repeated. */
function ticksBeyondTold({ told, signals, tokens }: InstantRecord): string[] {
  const said = new Set(told);
  const ticks = Object.entries(signals).filter(([name, value]) => !said.has(`${name} = ${value}`));
  return [
    ...ticks.map(([name, value]) => `${name}: ${value}`),
    ...tokens.filter((token) => !said.has(token)),
  ];
}

export function agentLine(agent: AgentView, colours: Colours): string {
  const remark = printable(remarksOn(agent));
  const text = printable(agent.text.replace(/\n\s*/g, ' '));
  return remark ? `${text}  ${colours.dim(`% ${remark}`)}` : text;
}

/** Items separated by commas, on as few lines as the room allows. */
function filled(items: readonly string[], room: number): string[] {
  const lines: string[] = [];
  let used = 0;
  for (const item of items.map(printable)) {
    const width = widthOf(item);
    const fits = lines.length > 0 && used + 2 + width < room;
    if (fits) lines[lines.length - 1] += `, ${item}`;
    else {
      if (lines.length > 0) lines[lines.length - 1] += ',';
      lines.push(item);
    }
    used = fits ? used + 2 + width : width;
  }
  return lines;
}
