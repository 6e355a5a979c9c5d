import { inTextOrder, note, TccpError, type Diagnostic, type Severity } from '../source/diagnostic';
import type { Span } from '../source/source';
import { counted, nearest } from '../source/wording';

/** How many names one check compares in search of suggestions, which keeps it linear. */
const COMPARISONS = 200_000;

/** How many errors, and how many warnings, are worth reading. */
const MOST_SHOWN = 500;

/** What a check has found so far. It goes on after an error, so that all come at once. */
export class Findings {
  private readonly found: Diagnostic[] = [];
  private readonly places = new Set<Span | undefined>();
  private comparisons = 0;

  add(diagnostic: Diagnostic): void {
    this.found.push(diagnostic);
    this.places.add(diagnostic.span);
  }

  /** Adds nothing if something has been said of the very same node. */
  addIfFirst(diagnostic: Diagnostic): void {
    if (!this.places.has(diagnostic.span)) this.add(diagnostic);
  }

  /** The known name that a misspelt one most likely stands for. */
  suggest(name: string, ...known: Iterable<string>[]): string | undefined {
    return nearest(name, this.rationed(known));
  }

  /** Throws the errors, among the warnings. With no error, gives the warnings and notes. */
  conclude(): Diagnostic[] {
    const all = inTextOrder(this.found);
    const of = (severity: Severity): Diagnostic[] => all.filter((d) => d.severity === severity);
    const errors = of('error');
    if (errors.length === 0) return all;
    const shown = new Set([errors, of('warning')].flatMap((some) => some.slice(0, MOST_SHOWN)));
    const rest = errors.length > MOST_SHOWN ? [moreErrors(errors.length - MOST_SHOWN)] : [];
    throw new TccpError('text', [...all.filter((found) => shown.has(found)), ...rest]);
  }

  private *rationed(groups: readonly Iterable<string>[]): Iterable<string> {
    for (const group of groups) {
      for (const name of group) {
        if (++this.comparisons > COMPARISONS) return;
        yield name;
      }
    }
  }
}

function moreErrors(count: number): Diagnostic {
  return note(`and ${counted(count, 'more error')}`);
}
