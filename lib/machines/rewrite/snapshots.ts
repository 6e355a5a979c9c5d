// Remanence for operators with arguments: while no tail holds, one keeps its last rules, with all
// that they read frozen. A snapshot holds those readings, and a call carries it in its frame.
import { attempt, packed, raised, unpacked } from '../../fold/fault';
import { CONTEXT, type Code, type Value } from '../../functions/calls';
import type { Span } from '../../source/source';
import { Struct } from '../../terms/term';

/** In place of what the frozen function cannot be seen to read. No program can write it. */
const UNREAD = Struct.of('[unread]', []);

/** What a function's rules read themselves, and the names in them, which may be of functions. */
interface Needs {
  readonly readings: Set<number>;
  readonly names: Set<string>;
}

export class Snapshots {
  private readonly readings = new Map<() => Value, number>();
  private readonly needs = new Map<string, Needs>();

  /** Reads in the instant of the call's snapshot, or else in the present, on behalf of a function. */
  reading(reader: string, read: () => Value, span: Span): Code {
    const index = this.readings.get(read) ?? this.readings.size;
    this.readings.set(read, index);
    this.needsOf(reader).readings.add(index);
    return (frame) => {
      const frozen = (frame[CONTEXT] as Struct | undefined)?.args[index];
      const isPresent = frozen === undefined || (frozen as Struct).name === UNREAD.name;
      return isPresent ? read() : raised(unpacked(frozen), span);
    };
  }

  mention(reader: string, name: string): void {
    this.needsOf(reader).names.add(name);
  }

  /** Takes snapshots for a function. Ask once all rules are compiled. */
  camera(reader: string): () => Struct {
    const needed = new Set<number>();
    const reached = new Set([reader]);
    for (const name of reached) {
      this.needs.get(name)?.readings.forEach((index) => needed.add(index));
      this.needs.get(name)?.names.forEach((other) => reached.add(other));
    }
    const all = [...this.readings.keys()];
    return () =>
      Struct.of(
        'snapshot',
        all.map((read, i) => (needed.has(i) ? packed(attempt(read)) : UNREAD)),
      );
  }

  private needsOf(reader: string): Needs {
    if (!this.needs.has(reader)) this.needs.set(reader, { readings: new Set(), names: new Set() });
    return this.needs.get(reader)!;
  }
}
