// One JSON object for each instant, and one for the end.
import type { AgentView, Derivation } from '../../machines/machine';
import type { EndRecord, InstantRecord } from '../../simulate/records';
import { lineOf } from '../../source/source';
import type { TraceWriter } from './writer';

export function jsonlWriter(): TraceWriter {
  return {
    instant: (record) => `${JSON.stringify(instantJson(record))}\n`,
    end: (record) => `${JSON.stringify(endJson(record))}\n`,
  };
}

function instantJson(record: InstantRecord): object {
  const { agents, derivations } = record;
  if (!agents && !derivations) return record;
  return { ...record, agents: agents?.map(textOf), derivations: derivations?.map(derivationJson) };
}

function endJson({ end, t, seed, store, message, choices, waiting }: EndRecord): object {
  const waits = waiting?.map(({ text, waitsFor }) => ({ agent: text, waitsFor }));
  return { end, t, seed, store, message, choices, waiting: waits };
}

function textOf({ text }: AgentView): string {
  return text;
}

function derivationJson({ span, premises, ...rest }: Derivation): object {
  return { ...rest, line: span && lineOf(span), premises: premises.map(derivationJson) };
}
