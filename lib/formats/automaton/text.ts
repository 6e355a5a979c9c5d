import type { Mealy } from '../../explore/automata/mealy';
import type { Colours } from '../../source/report';
import { printable } from '../../source/width';
import { counted } from '../../source/wording';
import { edgesOf, labelOf } from './edges';

/** A line for each transition, in pieces of one state. */
export function* automatonText(mealy: Mealy, { bold, red }: Colours): Generator<string> {
  yield `${counted(mealy.size, 'state')}; a run starts in state 0.\n`;
  for (let state = 0; state < mealy.size; state++) {
    const edges = edgesOf(mealy, state);
    const targets = edges.map(({ target, emission }) => `-> ${emission.failure ?? target}`);
    const width = targets.reduce((most, { length }) => Math.max(most, length), 0);
    const lines = edges.map((edge, i) => {
      const target = targets[i].padEnd(width);
      return `  ${edge.emission.failure ? red(target) : target}  ${printable(labelOf(edge))}\n`;
    });
    yield `\n${bold(`state ${state}`)}\n${lines.join('')}`;
  }
}
