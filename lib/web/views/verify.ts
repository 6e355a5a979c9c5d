// The verdicts of the model checker. The first counterexample goes straight to the stepper.
import type { Verdict } from '../../explore/verify';
import { counted } from '../../source/wording';
import { byId, fill, h } from '../page/dom';
import { diagnosticsOf, OUTDATED, type Engine } from '../page/engine';
import type { Outline, Replay } from '../shared/scene';
import type { Workspace } from '../shared/workspace';
import { withoutFlags, type Quoter } from './code';

export class VerifyView {
  private readonly list = byId('verdicts');
  private readonly onTable = byId<HTMLInputElement>('verify-on-table');
  private hasAnswer = false;

  constructor(
    private readonly engine: Engine,
    private readonly quoter: Quoter,
    private readonly current: () => Workspace,
    private readonly load: (replay: Replay) => void,
  ) {
    byId('verify-form').addEventListener('submit', (event) => {
      event.preventDefault();
      void this.check();
    });
  }

  /** The program has changed. */
  clear(): void {
    this.engine.abandon();
    this.hasAnswer = false;
    fill(this.list);
  }

  /** Lists the properties that wait for a verdict. */
  offer({ properties }: Outline): void {
    if (this.hasAnswer || this.engine.isBusy) return;
    const lines = properties.map(({ name, formula }) =>
      h('li.verdict', {}, h('span.badge', {}, '?'), h('b', {}, name), this.quoter.code(formula)),
    );
    const advice = 'The program states no property. Type a formula, or verify that no run fails.';
    fill(this.list, lines.length > 0 ? lines : h('li.empty', {}, advice));
  }

  private async check(): Promise<void> {
    const { engine, list, quoter } = this;
    const onTable = this.onTable.checked;
    this.clear();
    this.hasAnswer = true;
    fill(list, h('li.empty', {}, 'Searching…'));
    try {
      const { verdicts, warnings } = await engine.call('check', this.current(), onTable);
      fill(
        list,
        verdicts.map((verdict) => this.line(verdict, onTable)),
        quoter.problems(warnings),
      );
      const failed = verdicts.find(({ counterexample }) => counterexample);
      if (failed) this.load(replayOf(failed, onTable)!);
    } catch (thrown) {
      if (thrown !== OUTDATED) fill(list, quoter.problems(diagnosticsOf(thrown)));
    }
  }

  private line(result: Verdict, onTable: boolean): HTMLElement {
    const { property, formula, verdict, states, reason, suspends } = result;
    const replay = replayOf(result, onTable);
    const remarks = [
      counted(states, 'state'),
      reason && withoutFlags(reason.message),
      suspends !== undefined && (suspends ? 'a run can suspend' : 'no run suspends'),
    ];
    return h(
      `li.verdict.${verdict}`,
      {},
      h('span.badge', {}, verdict),
      property === this.current().formula ? this.quoter.code(property) : h('b', {}, property),
      h('span.quiet', {}, remarks.filter(Boolean).join('; ')),
      replay && h('button', { onclick: () => this.load(replay) }, 'Step through it'),
      formula && this.quoter.code(formula),
    );
  }
}

function replayOf(
  { property, formula, counterexample, suspension }: Verdict,
  onTable: boolean,
): Replay | undefined {
  if (counterexample)
    return {
      witness: counterexample,
      onTable,
      title: formula ? `Counterexample to ${property}` : 'Counterexample',
    };
  return suspension && { witness: suspension, onTable, title: 'A run that suspends' };
}
