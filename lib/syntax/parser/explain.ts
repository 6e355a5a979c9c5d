import { error, type Diagnostic } from '../../source/diagnostic';
import type { Dialect } from './dialect';
import type { Failure } from './failure';

export function explain({ found, span }: Failure, { language }: Dialect): Diagnostic {
  return error(`unexpected ${found ? `'${found.text}'` : 'end'} in ${language}`, span);
}
