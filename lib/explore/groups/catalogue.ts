import type { State } from '../../machines/state';
import { KeyReader } from '../keys/reader';
import { Symbols } from '../keys/symbols';
import { StateTable } from '../keys/table';
import { KeyWriter } from '../keys/writer';

/** Numbers the groups that a search meets. Two that differ only in names have one number. */
export class Catalogue {
  private readonly table = new StateTable();
  private readonly symbols = new Symbols();
  private readonly keys = new KeyWriter(this.symbols, false);
  private readonly reader = new KeyReader(this.symbols);

  get byteLength(): number {
    return this.table.byteLength;
  }

  numberOf(group: State): number {
    this.keys.write(group);
    this.keys.tag(0);
    return this.table.intern(this.keys);
  }

  /** The group, on new variables. */
  at(number: number): State {
    return this.table.read(number, this.reader);
  }
}
