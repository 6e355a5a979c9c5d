import { error, TccpError } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import { dotOf, type Diagram } from './dot';

/** Beyond these, a drawing takes minutes and shows nothing. */
const MOST_NODES = 1000;
const MOST_EDGES = 5000;

/** Layers read best, but their crossings take long to undo. */
const MOST_LAYERED_EDGES = 300;

export async function svgOf(diagram: Diagram): Promise<string> {
  const { nodes, edges } = diagram;
  if (nodes.length > MOST_NODES || edges.length > MOST_EDGES) {
    const message = `reached the limit of ${grouped(MOST_NODES)} states and ${grouped(MOST_EDGES)} edges in a drawing`;
    throw new TccpError('limit', [error(message, undefined, '--format dot has no such limit')]);
  }
  const viz = await (await import('@viz-js/viz')).instance();
  const layout =
    edges.length <= MOST_LAYERED_EDGES
      ? { engine: 'dot' }
      : { engine: 'sfdp', graphAttributes: { overlap: 'scale' } };
  return viz.renderString(dotOf(diagram), { format: 'svg', ...layout });
}
