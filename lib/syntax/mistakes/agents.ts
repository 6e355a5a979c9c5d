// Mistakes in the shape of agents and declarations.
import { error } from '../../source/diagnostic';
import type { Failure, Mistake } from './failure';

const keywordAsName: Mistake = (failure) => {
  if (failure.start !== 'item' || failure.typeAt(0) !== 'keyword') return undefined;
  const end = failure.endOf('token', 0);
  if (end === undefined || failure.textAt(end) !== ':-') return undefined;
  const message = `${failure.textAt(0)} is a keyword, so it cannot name a procedure`;
  return error(message, failure.spanAt(0), 'choose another name');
};

const capitalisedName: Mistake = (failure) => {
  const { index, text } = failure;
  const at = index - 1;
  if (failure.agentStart !== at || failure.typeAt(at) !== 'variable') return undefined;
  if (!['(', ':-', '||', ')', ''].includes(text)) return undefined;
  const name = failure.written(at);
  const message = `${name} is a variable, and the name of an agent begins with a lower-case letter`;
  const [initial, ...rest] = name;
  const hint = initial === '_' ? undefined : `write ${initial.toLowerCase()}${rest.join('')}`;
  return error(message, failure.spanAt(at), hint);
};

const conditionalAgent: Mistake = (failure) => {
  const start = failure.agentStart;
  if (start === undefined || failure.textAt(start) !== 'if') return undefined;
  return error("no agent begins with 'if'", failure.spanAt(start), 'write now c then A else B');
};

/** `p(X) = …` is a constraint too, but an agent after it shows that `:-` was meant. */
const missingNeck: Mistake = (failure) => {
  const isHead = failure.start === 'item' && failure.typeAt(0) === 'name';
  const neck = isHead ? failure.endOf('token', 0) : undefined;
  if (neck === undefined || failure.agentStart !== 0) return undefined;
  const sign = failure.textAt(neck);
  const beginsAgent = /^(tell|ask|now|exists|next|when|always)$/.test(failure.textAt(neck + 1));
  if (sign !== ':' && !(sign === '=' && beginsAgent)) return undefined;
  const message = `expected ':-' after the head of a declaration, found '${failure.written(neck)}'`;
  return error(message, failure.spanAt(neck));
};

/** In tccp any constraint needs its `tell`, and in tcc one with `and` or `or` does. */
const missingTell: Mistake = (failure, { language }) => {
  const { agentStart: start, index, text } = failure;
  if (start === undefined || (language === 'tcc' && text !== 'and' && text !== 'or'))
    return undefined;
  const first = failure.textAt(start);
  if (failure.typeAt(start) === 'keyword' && !/^(not|true|false)$/.test(first)) return undefined;
  const end = failure.endOf('constraint', start);
  if (end === undefined || end <= index) return undefined;
  const what = language === 'tccp' ? 'a constraint' : `a constraint with '${text}'`;
  const message = `${what} is not an agent: it needs tell(…)`;
  return error(message, failure.spanAt(start, end), `write tell(${failure.written(start, end)})`);
};

const missingElse: Mistake = (failure, { language }) => {
  const now = failure.awaiting('"else"');
  if (language !== 'tccp' || now === undefined || failure.textAt(now) !== 'now') return undefined;
  if (failure.found && failure.text !== ')') return undefined;
  const message = "in tccp 'now … then' needs an 'else'; only tcc may leave it out";
  return error(message, failure.spanAt(now), 'add else skip, or write ask(c) -> A to wait for c');
};

const strayElse: Mistake = (failure, { language }) => {
  if (failure.text !== 'else' || failure.ended('form') === undefined) return undefined;
  if (failure.wants('")"')) return undefined;
  const hint =
    language === 'tcc'
      ? 'write now c then (A || B) else C, with parentheses around parallel agents'
      : 'write now c then A else B';
  return error("this 'else' belongs to no 'now'", failure.span, hint);
};

const sumOfAgents: Mistake = (failure, { language }) => {
  const plus = plusBetweenAgents(failure);
  if (plus === undefined) return undefined;
  const branch = language === 'tccp' ? 'ask(c) -> A' : 'when c do A';
  const isNested = plus === failure.index && failure.ended('guarded') !== undefined;
  if (!isNested && cutsBranch(failure, plus, language === 'tccp' ? 'ask' : 'when')) {
    const message = "'||' binds looser than '+', so it ends the branch before this '+'";
    return error(message, failure.spanAt(plus), `write ${branch.replace('A', '(A || B)')}`);
  }
  const hint = isNested ? 'put the whole choice in parentheses' : `write each as ${branch}`;
  return error("'+' joins only the branches of a choice", failure.spanAt(plus), hint);
};

/** Whether a `||` stands between two branches that a `+` was to join, within the same parentheses. */
function cutsBranch(failure: Failure, plus: number, opener: string): boolean {
  if (failure.textAt(plus + 1) !== opener) return false;
  let isCut = false;
  for (let i = plus - 1, depth = 0; i >= 0 && depth >= 0; i--) {
    const text = failure.textAt(i);
    if (text === ')') depth++;
    else if (text === '(') depth--;
    else if (depth === 0 && text === '||') isCut = true;
    else if (depth === 0 && text === opener) return isCut;
  }
  return false;
}

function plusBetweenAgents(failure: Failure): number | undefined {
  const { index, text, found, agentStart } = failure;
  if (text === '+' && failure.ended('form') !== undefined && !isSum(failure)) return index;
  if (found && failure.wants('guarded') && failure.textAt(index - 1) === '+') return index - 1;
  // In tcc, `a + b` reads as the start of `a + b = …`.
  if (agentStart === undefined || failure.awaiting('plainRelation') !== agentStart)
    return undefined;
  const end = failure.endOf('token', agentStart);
  return end !== undefined && failure.textAt(end) === '+' ? end : undefined;
}

/** As in `x + 1 = y`, where `x` has read as a call. */
function isSum(failure: Failure): boolean {
  return (failure.endOf('comparison', failure.agentStart!) ?? 0) > failure.index;
}

const wrongSeparator: Mistake = (failure) => {
  const { text, span } = failure;
  if (![',', ';', '|', 'and'].includes(text) || !failure.wants('"||"')) return undefined;
  if (text === ';' && failure.textAt(failure.index + 1) === '') {
    return error("an item ends with a full stop, not with ';'", span);
  }
  const message = `'${failure.written(failure.index)}' does not join agents`;
  return error(message, span, 'write || to run them in parallel');
};

export const AGENT_MISTAKES = [
  keywordAsName,
  capitalisedName,
  conditionalAgent,
  missingNeck,
  sumOfAgents,
  missingTell,
  missingElse,
  strayElse,
  wrongSeparator,
];
