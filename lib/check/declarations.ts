// The scopes of declarations and of the goal.
import type { Agent } from '../syntax/agent';
import type { Expression, Variable } from '../syntax/expression';
import type { Declaration } from '../syntax/item';
import type { Findings } from './findings';
import * as say from './messages/agents';
import { isTruth } from './operands';
import { variablesOfPatterns } from './rules';
import { variableOf, type Scope, type Surroundings } from './scope';

/** Every variable that no binder has is global, and so is a lower-case name that is declared. */
export function globalsAmong(declared: ReadonlySet<string>): Surroundings {
  return (use) => (declared.has(use.name) ? variableOf(use) : use);
}

export interface Context {
  readonly language: 'tccp' | 'tcc';
  readonly scope: Scope;
  readonly findings: Findings;
  /** The variables of `var` and `input`. */
  readonly declared: ReadonlySet<string>;
}

export function resolveDeclaration(declaration: Declaration, context: Context): Declaration {
  const { language, scope, findings, declared } = context;
  const global = globalsAmong(declared);
  const reported = new Set<string>();
  const outside: Surroundings = (use) => {
    const isStray = language === 'tccp' && use.kind === 'variable' && !declared.has(use.name);
    if (isStray && !reported.has(use.name)) {
      reported.add(use.name);
      const meant = findings.suggest(use.name, scope.names(), declared);
      findings.add(say.strayVariable(use, declaration, meant));
    }
    return global(use);
  };
  const { variables, others } = parametersOf(declaration, findings);
  return scope.within(others, () =>
    scope.within(variables, (parameters) => {
      const body: Agent = scope.resolve(declaration.body, outside);
      return { ...declaration, parameters, body };
    }),
  );
}

/** `others` stand inside faulty parameters. They are bound too, so that one slip is one error. */
function parametersOf(
  declaration: Declaration,
  findings: Findings,
): { variables: Variable[]; others: Variable[] } {
  const seen = new Set<string>();
  const variables = declaration.parameters.map((parameter) => {
    if (!isName(parameter)) {
      if (parameter.kind !== 'wildcard') findings.add(say.constantParameter(parameter));
      return variableOf({ name: '_', span: parameter.span });
    }
    if (seen.has(parameter.name)) findings.add(say.repeatedParameter(parameter));
    seen.add(parameter.name);
    return variableOf(parameter);
  });
  const others = variablesOfPatterns(declaration.parameters.filter((term) => !isName(term)));
  return { variables, others };
}

function isName(term: Expression): term is Extract<Expression, { kind: 'atom' | 'variable' }> {
  return term.kind === 'variable' || (term.kind === 'atom' && !term.quoted && !isTruth(term));
}
