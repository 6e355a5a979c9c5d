// Any name may be a token, so a slip is no error. These warnings catch the likely ones.
import type { Token } from '../syntax/expression';
import type { Property } from '../syntax/item';
import { descendants, hasKind } from '../syntax/walk';
import type { Calls } from './calls';
import type { Findings } from './findings';
import type { Mentions } from './mentions';
import { misspeltProcedure } from './messages/agents';
import { misspeltClock, variableAsToken } from './messages/names';
import { functionAsToken, pushIsTccp } from './messages/terms';
import type { Declared } from './names';
import { signatureOf, type Vocabulary } from './program';
import type { Setting } from './setting';

interface Evidence {
  readonly calls: Calls;
  readonly declared: Declared;
  readonly findings: Findings;
  readonly mentions: Mentions;
  readonly properties: readonly Property[];
  readonly setting: Setting;
  readonly vocabulary: Vocabulary;
}

/** Shorter names are all alike. */
const SHORTEST = 3;

export function checkTokens(evidence: Evidence): void {
  const { declared, findings, mentions, setting } = evidence;
  checkBareTokens(evidence);
  checkClocks(evidence);
  for (const token of firstUses([...mentions.told, ...mentions.asked])) {
    const isVariable = token.args.length === 0 && declared.variables.has(token.name);
    if (isVariable) findings.add(variableAsToken(token));
    else if (
      setting.functions.defines(token.name, token.args.length) &&
      !declared.tokens.has(token.name)
    ) {
      findings.add(functionAsToken(token));
    }
  }
}

/** In tcc a misspelt call is a token, which nothing reads. */
function checkBareTokens({ calls, declared, findings, mentions, properties }: Evidence): void {
  const inProperties = properties
    .flatMap(({ formula }) => descendants(formula))
    .filter((part) => hasKind(part, 'token') || hasKind(part, 'atom'));
  const readers = [
    mentions.asked,
    mentions.clocks,
    inProperties,
    declared.inputs,
    declared.outputs,
  ];
  const read = new Set(readers.flat().map(({ name }) => name));
  for (const token of firstUses(calls.bareTokens)) {
    if (read.has(token.name) || token.name.length < SHORTEST) continue;
    const meant = findings.suggest(token.name, calls.arities.keys());
    if (meant && calls.arities.get(meant)!.has(token.args.length)) {
      findings.add(misspeltProcedure(token, meant));
    } else if (isPush(token)) findings.add(pushIsTccp(token));
  }
}

function isPush({ name, args }: Token): boolean {
  return name === 'push' && args.length === 2 && args[0].kind === 'variable';
}

function checkClocks({ declared, findings, mentions, vocabulary }: Evidence): void {
  const ticking = new Set([...declared.tokens, ...mentions.told.map(({ name }) => name)]);
  for (const clock of firstUses(mentions.clocks)) {
    if (ticking.has(clock.name) || clock.name.length < SHORTEST) continue;
    const meant = findings.suggest(clock.name, ticking, vocabulary.variables, ['ref']);
    if (meant) findings.add(misspeltClock(clock, meant));
  }
}

/** Only an environment that goes beyond the declared inputs can make these hold. */
export function untoldTokens({ told, asked, clocks }: Mentions, declared: Declared): Token[] {
  const signature = ({ name, args }: Token): string => signatureOf(name, args.length);
  const inputs = Array.from(declared.tokens, (name) => signatureOf(name, 0));
  const given = new Set([...inputs, ...told.map(signature)]);
  return [...firstUses([...asked, ...clocks].filter((token) => !given.has(signature(token))))];
}

function firstUses(tokens: readonly Token[]): Iterable<Token> {
  return new Map(tokens.toReversed().map((token) => [token.name, token])).values();
}
