// The static check of a timed rewrite system, from parsed items to operators that can be compiled.
import type { DeclaredName, FunctionRule, RewriteItem } from '../syntax/item';
import { Findings } from './findings';
import { KnownFunctions } from './functions';
import { Mentions } from './mentions';
import { propertyTwice } from './messages/names';
import * as say from './messages/rewrite';
import { checkDeclaredDomain, declaredBy, domainsOf } from './names';
import { Observation } from './observation';
import type { Vocabulary } from './program';
import { Causality } from './rewrite/causality';
import { definitionsOf, isReserved } from './rewrite/definitions';
import { Operators } from './rewrite/operators';
import type { Operator, RewriteProgram } from './rewrite/program';
import { expressionsOf, type Context } from './rewrite/rules';
import { functionRulesOf, partsOf, timedNames } from './rewrite/statics';
import { Scope } from './scope';
import type { Setting } from './setting';

interface RewriteOptions {
  readonly externalFunctions?: ReadonlySet<string>;
}

/** Throws one error that holds all that is wrong with the program. */
export function checkRewriteProgram(
  items: readonly RewriteItem[],
  { externalFunctions }: RewriteOptions = {},
): RewriteProgram {
  const findings = new Findings();
  const names = items.filter((item) => 'names' in item);
  const declared = declaredBy(names, findings);
  for (const item of names) {
    if (item.kind === 'var') findings.add(say.varInRewriteSystem(item));
    const reserved = item.names.filter(({ name }) => item.kind === 'input' && isReserved(name, 0));
    for (const input of reserved) findings.add(say.reservedName(input));
  }
  const inputs = new Set(declared.inputs.map(({ name }) => name));
  const context = contextOf(items, inputs, findings, externalFunctions);
  const mentions = new Mentions();
  for (const domain of domainsOf(declared)) {
    checkDeclaredDomain(domain, context.setting);
    mentions.addAtoms(domain);
  }

  const operators = new Operators(context);
  const all = [...operators.all.values()];
  const timed = timedNames(operators, inputs);
  checkFoldOperators(all, timed, findings);
  const functions = all.filter(({ name }) => !timed.has(name)).flatMap(functionRulesOf);
  const kept = all.filter(({ name, arity }) => arity === 0 || timed.has(name));
  const strata = new Causality(operators).strata(findings);

  for (const rule of all.flatMap(({ rules }) => rules)) {
    for (const part of [...rule.patterns, ...expressionsOf(rule)]) mentions.addAtoms(part);
  }
  for (const part of all.flatMap(({ member }) => member?.index ?? [])) {
    if (typeof part === 'string') mentions.atoms.add(part);
  }
  const constants = all.filter(({ arity }) => arity === 0).map(({ name }) => name);
  const variables = new Set([...inputs, ...constants]);
  const vocabulary = { variables, tokens: mentions.tokens, atoms: mentions.atoms };
  return {
    inputs: declared.inputs.map((input) => ({ ...input, isToken: false })),
    operators: kept,
    strata: strata.filter(({ name }) => variables.has(name) || timed.has(name)),
    functions,
    outputs: outputsOf(declared.outputs, operators, context),
    properties: checkProperties(items, vocabulary, functions, findings, externalFunctions),
    vocabulary,
    remarks: findings.conclude(),
  };
}

function contextOf(
  items: readonly RewriteItem[],
  inputs: ReadonlySet<string>,
  findings: Findings,
  external?: ReadonlySet<string>,
): Context {
  const rules = items.filter((item) => item.kind === 'rule' || item.kind === 'function');
  const signals = items.filter((item) => item.kind === 'signal');
  const definitions = definitionsOf(rules, signals, inputs, findings);
  const functions = new KnownFunctions(rules, external);
  const undeclared: Setting['undeclared'] = (atom) =>
    definitions.has(atom.name)
      ? say.needsArguments(atom, definitions.get(atom.name)!.arity)
      : say.undefinedName(atom, findings.suggest(atom.name, inputs, definitions.keys()));
  const setting = { findings, functions, hasStreams: false, lacksTokens: true, undeclared };
  return { setting, scope: new Scope(functions, inputs), inputs, definitions };
}

/** Requirement 2 of the paper: a memory combines values of different instants with one operator. */
function checkFoldOperators(
  all: readonly Operator[],
  timed: Set<string>,
  findings: Findings,
): void {
  const folds = all.flatMap(partsOf).filter((part) => part.kind === 'fold');
  for (const { operator } of new Map(folds.map((fold) => [fold.span, fold])).values()) {
    const isFunction =
      operator.kind === 'atom' && all.some((it) => it.name === operator.name && it.arity === 2);
    if (isFunction && timed.has(operator.name)) findings.add(say.timedOperator(operator));
  }
}

/** An array stands for its members. By default, a trace shows the constants and the signal arrays. */
function outputsOf(
  asked: readonly DeclaredName[],
  { all, arrays }: Operators,
  { inputs, definitions, setting: { findings } }: Context,
): string[] {
  if (asked.length === 0) {
    const isShown = ({ name, arity, member, isSignal }: Operator): boolean =>
      member ? isSignal : arity === 0 && !definitions.get(name)!.isHelper;
    return [...all.values()].filter(isShown).map(({ name }) => name);
  }
  const names = asked.flatMap((output) => {
    const { name } = output;
    if (arrays.has(name)) return arrays.get(name)!.map((member) => member.name);
    if (inputs.has(name) || all.get(name)?.arity === 0) return [name];
    const meant = findings.suggest(name, inputs, definitions.keys());
    findings.add(all.has(name) ? say.functionAsOutput(output) : say.unknownOutput(output, meant));
    return [];
  });
  return [...new Set(names)];
}

/** A property may call only the functions that do not depend on time. */
function checkProperties(
  items: readonly RewriteItem[],
  vocabulary: Vocabulary,
  rules: readonly FunctionRule[],
  findings: Findings,
  external?: ReadonlySet<string>,
): RewriteProgram['properties'] {
  const properties = items.filter((item) => item.kind === 'property');
  const setting = { findings, functions: new KnownFunctions(rules, external) };
  const first = new Map(properties.toReversed().map((property) => [property.name, property]));
  for (const property of properties) {
    const namesake = first.get(property.name)!;
    if (namesake !== property) findings.add(propertyTwice(property, namesake));
    new Observation(vocabulary, setting).formula(property.formula);
  }
  return properties;
}
