// A form of one language in a program of another.
import { error, type Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import type { Failure, Mistake } from './failure';

const ASK = 'write ask(c) -> A';
const RECUR = 'declare a procedure that calls itself: p :- A || p';
const DELAY = 'write ask(true) -> A to start A an instant later';
const OTHERWISE = `write now c then skip else A`;

/** How each form of tcc begins, and what does its work in tccp. */
const IN_TCCP = new Map(
  Object.entries({
    next: DELAY,
    always: RECUR,
    '!': RECUR,
    '*': 'declare p :- ask(true) -> A + ask(true) -> p',
    when: ASK,
    whenever: ASK,
    unless: OTHERWISE,
    do: 'test c in each round: p :- now c then skip else (A || p)',
    time: 'test c in each round: p :- now c then (A || p) else p',
    with: 'a variable keeps its value, so use it as it is',
    local: 'write exists X (A)',
    mu: RECUR,
  }),
);

function ofTcc(form: string, span: Span, instead: string): Diagnostic {
  return error(`${form} belongs to tcc, and this program is tccp`, span, instead);
}

const tccInTccp: Mistake = (failure, { language }) => {
  const { agentStart: start, index, text, span } = failure;
  if (language !== 'tccp' || start === undefined) return undefined;
  const first = failure.textAt(start);
  const instead = IN_TCCP.get(first);
  if (instead && !isCall(failure, start))
    return ofTcc(`'${first}'`, failure.spanAt(start), instead);
  if (text === '^' && index === start + 1) {
    return ofTcc("hiding with '^'", span, `write exists ${first} (A)`);
  }
  const hasNoThen = text === 'else' ? failure.wants('"then"') : text === '{' && index === start + 1;
  if (first !== 'now' || !hasNoThen) return undefined;
  return ofTcc("'now' with no 'then'", failure.spanAt(start), OTHERWISE);
};

/** In tccp a keyword of tcc may name a procedure. The fault then lies after its call. */
function isCall(failure: Failure, start: number): boolean {
  const { index, text } = failure;
  const isWhole = index > start + 1 && failure.ended('form') === start;
  return isWhole && !['do', 'on', 'watching', 'next'].includes(text);
}

/** `ask(c)` reads as a token, or after `+` as a term, so the parser fails in it or at its arrow. */
const tccpInTcc: Mistake = (failure, { language }) => {
  const { agentStart, index, passage } = failure;
  if (language !== 'tcc' || agentStart === undefined) return undefined;
  const at = passage.tokens.findIndex(
    ({ text }, i) =>
      i >= agentStart && i <= index && text === 'ask' && failure.textAt(i + 1) === '(',
  );
  if (at < 0) return undefined;
  const hint = 'write when c do A, or whenever c do A to wait beyond this instant';
  return error("'ask' belongs to tccp, and this program is tcc", failure.spanAt(at), hint);
};

const ruleAmongAgents: Mistake = (failure, { language }) => {
  const { text, span } = failure;
  if (text !== '->' || !failure.wants('":-"')) return undefined;
  const message = `a rule with '->' belongs to a .ttrs file, and this program is ${language}`;
  return error(message, span, 'write p(X) :- A for a procedure, or fun f(X) = e for a function');
};

const agentAmongRules: Mistake = (failure, { language }) => {
  const { text, span } = failure;
  const isAgent = ['tell', 'ask'].includes(failure.textAt(0)) || [':-', '||', '<~'].includes(text);
  if (language !== 'ttrs' || !isAgent) return undefined;
  const message = 'agents belong to tccp and tcc, and this program is a timed rewrite system';
  return error(message, span, 'write name -> e for a rule');
};

export const MIX_UPS = [tccInTccp, tccpInTcc, ruleAmongAgents, agentAmongRules];
