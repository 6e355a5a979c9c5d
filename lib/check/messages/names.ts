// What the check says of global names: their declarations, and their uses from outside.
import { error, note, warning, type Diagnostic } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import { listed } from '../../source/wording';
import type { Atom, Domain, Node, Token, Variable } from '../../syntax/expression';
import type { DeclaredName, Property } from '../../syntax/item';
import type { Vocabulary } from '../program';
import { capitalised, didYouMean, quoted, takes } from './phrases';

export function undeclared({ name, span }: Atom): Diagnostic {
  return error(
    `${name} is an atom, and only a variable makes sense here`,
    span,
    `declare it with "var ${name}.", or write ${capitalised(name)}`,
  );
}

export function tokenAsValue({ name, span }: Atom): Diagnostic {
  return error(
    `${name} is a token, which has no value, and only a variable makes sense here`,
    span,
    `an input with values has a capital or a domain: ${capitalised(name)}, or ${name} in 0..9`,
  );
}

export function declaredTwice({ name, span }: DeclaredName, first: Node): Diagnostic {
  const notes = [note('it is first declared here', first.span)];
  return { ...error(`${name} is declared twice`, span), notes };
}

export function propertyTwice({ name, span }: Property, first: Node): Diagnostic {
  const notes = [note('the first is here', first.span)];
  return { ...error(`two properties are named ${name}`, span), notes };
}

export function variableInDomain({ name, span }: Variable): Diagnostic {
  return error(
    `a declared domain is fixed before the run, so it cannot hold the variable ${name}`,
    span,
    `for an atom, write "${name}" in quotes`,
  );
}

export function notAConstantNumber(term: Node): Diagnostic {
  return error(`this domain needs a number here, not ${quoted(term)}`, term.span);
}

export function emptyDomain(domain: Domain): Diagnostic {
  return error(`the domain ${quoted(domain)} is empty`, domain.span);
}

export function unknownOutput({ name, span }: DeclaredName, meant?: string): Diagnostic {
  const message = `the output ${name} is neither a global variable nor a token of the program`;
  return error(message, span, didYouMean(meant));
}

export function outputNotInGoal({ name, span }: DeclaredName): Diagnostic {
  return warning(`the output ${name} is left out, because the given goal does not have it`, span);
}

export function unknownVariable(
  { name, span }: Atom | Variable,
  variables: Names,
  meant?: string,
): Diagnostic {
  const message = `the program has no variable ${name}; ${itHas('variable', variables)}`;
  return error(message, span, didYouMean(meant));
}

export function unknownToken(token: Token, known: Vocabulary, meant?: string): Diagnostic {
  const names =
    known.tokens.size > 0 || known.variables.size === 0
      ? itHas('token', known.tokens)
      : itHas('variable', known.variables);
  return error(`the program never mentions ${token.name}; ${names}`, token.span, didYouMean(meant));
}

export function misspeltAtom({ name, span }: Atom, meant: string): Diagnostic {
  return warning(`the program never mentions the atom ${name}`, span, didYouMean(meant));
}

export function misspeltClock({ name, span }: Token, meant: string): Diagnostic {
  return warning(
    `${name} is neither told nor an input, so it never ticks`,
    span,
    didYouMean(meant),
  );
}

export function variableAsToken({ name, span }: Token): Diagnostic {
  return warning(
    `${name} alone is a token, which has nothing to do with the variable ${name}`,
    span,
    `to use the variable, compare it: ${name} = true`,
  );
}

export function wrongTokenArity(token: Token, arities: Iterable<number>): Diagnostic {
  return error(`the token ${token.name} ${takes(arities, token.args.length)}`, token.span);
}

type Names = ReadonlySet<string> | ReadonlyMap<string, unknown>;

const MOST_LISTED = 20;

function itHas(noun: string, known: Names): string {
  const names: string[] = [];
  for (const name of known.keys()) if (names.push(name) === MOST_LISTED) break;
  if (known.size === 0) return `it has no ${noun}s`;
  if (known.size === 1) return `its only ${noun} is ${names[0]}`;
  if (known.size > MOST_LISTED) names.push(`${grouped(known.size - MOST_LISTED)} more`);
  return `its ${noun}s are ${listed(names, 'and', Infinity)}`;
}
