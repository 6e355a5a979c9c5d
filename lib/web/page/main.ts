// The playground: it joins the views to the workspace and to the run.
import type { Workspace } from '../shared/workspace';
import { showChoice } from '../views/choice';
import { Chronogram } from '../views/chronogram';
import { showDerivation } from '../views/derivation';
import { showEnding } from '../views/ending';
import { GraphView } from '../views/graph';
import { Inputs } from '../views/inputs';
import { mountLook } from '../views/look';
import { mountShare } from '../views/share';
import { SourceView } from '../views/source';
import { showStore } from '../views/store';
import { mountTabs } from '../views/tabs';
import { Transport } from '../views/transport';
import { VerifyView } from '../views/verify';
import { Desk } from './desk';
import { Engine } from './engine';
import { Session } from './session';

// The run, the graph and the verdicts each have a worker, so that none waits for another.
const [stepping, drawing, checking] = [0, 1, 2].map(() => new Engine(() => transport.watch()));

const desk = new Desk(open);
const source = new SourceView(edit);
const inputs: Inputs = new Inputs(
  () => session.move({ kind: 'give' }),
  () => session.move({ kind: 'step' }),
);
const session = new Session(stepping, () => inputs.hand, showCheck, showScene);
const transport: Transport = new Transport(session, [stepping, drawing, checking]);
const chronogram = new Chronogram(select);
const current = (): Workspace => desk.workspace;
const graph = new GraphView(drawing, source.quoter, current);
const verdicts = new VerifyView(checking, source.quoter, current, (replay) => {
  inputs.release();
  session.restart(desk.workspace, replay);
});
let panel = '';

mountLook();
mountShare(current);
mountTabs((selected) => {
  panel = selected;
  if (panel === 'graph') graph.reveal();
  else showScene();
});
desk.start();

function open(workspace: Workspace): void {
  source.open(workspace);
  inputs.release();
  graph.clear();
  verdicts.clear();
  session.restart(workspace);
  if (panel === 'graph') graph.reveal();
}

function edit(change: Partial<Workspace>): void {
  desk.edit(change);
  if ('formula' in change) return;
  if ('language' in change) source.colour(desk.workspace);
  graph.clear();
  verdicts.clear();
  session.edit(desk.workspace);
  transport.show();
}

function select(t: number | ((t: number) => number)): void {
  session.move((scene) => ({ kind: 'goto', t: typeof t === 'number' ? t : t(scene.t) }));
}

function showCheck(): void {
  const { outline, diagnostics } = session;
  source.show(desk.workspace, outline, diagnostics);
  if (!outline) return;
  inputs.show(outline);
  verdicts.offer(outline);
}

function showScene(): void {
  const { outline, scene, loss } = session;
  const { quoter } = source;
  transport.show();
  source.follow(scene);
  showChoice(scene, quoter, (index) => session.move({ kind: 'pick', index }));
  showEnding(scene, loss, quoter);
  if (outline && scene?.records.length) chronogram.show(outline.subject, scene);
  else if (outline) chronogram.say('Press Run, or go an instant at a time with Step.');
  else if (session.diagnostics.length === 0) chronogram.say('Checking the program…');
  else chronogram.say('There is nothing to run until the program passes its check.');
  if (panel === 'store') showStore(scene, quoter, select);
  if (panel === 'derivation') showDerivation(scene, quoter);
}
