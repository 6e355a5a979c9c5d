// What sets the text of one language apart from that of another.
import * as signal from '../generated/signal';
import * as tcc from '../generated/tcc';
import * as tccp from '../generated/tccp';
import * as ttrs from '../generated/ttrs';
import type { Language } from '../item';
import type { Rule } from './rule';

export interface Dialect {
  readonly language: Language;
  readonly rules: () => Rule[];
  /** The keywords that cannot name a procedure. Any keyword may be an atom. */
  readonly reserved: readonly string[];
  readonly comment: RegExp;
  /** What opens a comment that needs closing, and what closes it. */
  readonly commentMarks: readonly [string, string];
  /** Each symbol that the grammar uses, and then its other spellings. */
  readonly symbols: readonly (readonly string[])[];
}

function words(text: string): string[] {
  return text.split(' ');
}

const COMMON = {
  comment: /(?:%|\/\/)[^\r\n]*|\/\*[^]*?\*\//u,
  commentMarks: ['/*', '*/'],
  symbols: [
    ...words('( ) [ ] { } , ; : . | ^ ! + - < > <~ <>'),
    '= == := ≔',
    '!= ≠ =\u0338 \\= /=',
    '<= ≤ ⩽ =<',
    '>= ≥ ⩾',
    '* × ∗ ⋆',
    '/ ÷',
    '.. …',
    ':- ::',
    '|| ∥ ‖',
    '-> → ⟶',
    '<- ← ⟵',
    '<-> ↔',
    'and ∧ /\\ &&',
    'or ∨ \\/',
    'not ¬',
    'in ∈',
    'exists ∃',
    'choice ∑',
    'par ∏',
    'fold ∇',
    'next ○ ◯',
    'always □ ◻',
    'eventually ◇ ◊ ⋄',
  ].map(words),
} as const;

const RESERVED = 'skip abort tell assert now then else exists exist in not and or true false';

export const DIALECTS = {
  tccp: {
    ...COMMON,
    language: 'tccp',
    rules: tccp.rules,
    reserved: words(`${RESERVED} stop ask push`),
  },
  tcc: {
    ...COMMON,
    language: 'tcc',
    rules: tcc.rules,
    reserved: words(`${RESERVED} next always when whenever unless do watching`),
  },
  ttrs: { ...COMMON, language: 'ttrs', rules: ttrs.rules, reserved: [] },
  signal: {
    language: 'signal',
    rules: signal.rules,
    reserved: words('default when synchro not and or xor true false'),
    comment: /%[^%]*%|\/\/[^\r\n]*|\/\*[^]*?\*\//u,
    commentMarks: ['%', '%'],
    symbols: [
      ...COMMON.symbols.filter(([symbol]) => !['=', ':-', '||'].includes(symbol)),
      ...['= ==', ':= ≔', '?', '!!', '$', '^=', '::=', '^#'].map(words),
    ],
  },
} satisfies Record<Language, Dialect>;
