// The errors that a text can have even though its tokens come in a possible order.
import { textError, type TccpError } from '../../source/diagnostic';
import type { Span } from '../../source/source';

export function bangInFormula({ source, start }: Span): TccpError {
  const hint = 'write not for a negation, or tick(X) for a tick of X';
  return textError(
    "'!' has no meaning in a formula: use not or tick",
    source.span(start, start + 1),
    hint,
  );
}

export function twoReadings(span: Span): TccpError {
  return textError('this can be read in two ways', span, 'add parentheses');
}

export function binaryData(span: Span): TccpError {
  return textError('this is binary data, not text', span, 'save the program as plain text');
}
