const MOST_TEXTS = 4096;
const LONGEST_TEXT = 200;

/** Remembers what some short texts were read as, in bounded memory. */
export class Cache<Value> {
  private values = new Map<string, Value>();

  constructor(private readonly read: (text: string) => Value) {}

  get(text: string): Value {
    const known = this.values.get(text);
    if (known !== undefined) return known;
    if (text.length > LONGEST_TEXT) return this.read(text);
    if (this.values.size >= MOST_TEXTS) this.values = new Map();
    // A slice would keep alive the whole piece of the file that it was cut from.
    const copy = ` ${text}`.slice(1);
    const value = this.read(copy);
    this.values.set(copy, value);
    return value;
  }
}
