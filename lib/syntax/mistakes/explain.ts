// Turns a failure into a message: that of the first known mistake that fits, or else a general one.
import type { Diagnostic } from '../../source/diagnostic';
import type { Dialect } from '../parser/dialect';
import { AGENT_MISTAKES } from './agents';
import { unclosedBracket, unopenedBracket } from './brackets';
import { badCharacters } from './characters';
import { CONSTRAINT_MISTAKES } from './constraints';
import type { Failure, Mistake } from './failure';
import { MIX_UPS } from './mix-ups';
import { SIGNAL_MISTAKES } from './signal';
import { missingFullStop, misspeltKeyword, misspeltOpener, unexpected } from './unexpected';

const MISTAKES: readonly Mistake[] = [
  badCharacters,
  ...SIGNAL_MISTAKES,
  ...MIX_UPS,
  ...CONSTRAINT_MISTAKES,
  missingFullStop,
  misspeltKeyword,
  misspeltOpener,
  ...AGENT_MISTAKES,
  unclosedBracket,
  unopenedBracket,
];

export function explain(failure: Failure, dialect: Dialect): Diagnostic {
  for (const mistake of MISTAKES) {
    const diagnostic = mistake(failure, dialect);
    if (diagnostic) return diagnostic;
  }
  return unexpected(failure.withKeywordKept());
}
