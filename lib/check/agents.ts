// The static check of a tccp or tcc program, from parsed items to a program that can be compiled.
import type { Agent } from '../syntax/agent';
import type { Node } from '../syntax/expression';
import type { AgentItem, Declaration, FunctionRule, Property } from '../syntax/item';
import { freeVariables } from '../syntax/walk';
import { Calls } from './calls';
import { globalsAmong, resolveDeclaration, type Context } from './declarations';
import { Findings } from './findings';
import { checkForms } from './forms';
import { markFreshTails } from './fresh-tails';
import { KnownFunctions } from './functions';
import { withNamedArguments } from './goal';
import { checkHidden } from './hidden';
import { Mentions } from './mentions';
import * as say from './messages/agents';
import * as sayOfNames from './messages/names';
import { functionAsValue } from './messages/terms';
import { checkDeclaredDomain, declaredBy, domainsOf, type Declared } from './names';
import { Observation } from './observation';
import { signatureOf, type AgentProgram, type Vocabulary } from './program';
import { checkRecursion } from './recursion';
import { checkFunctionRule } from './rules';
import { Scope } from './scope';
import type { PredicateTest, Setting } from './setting';
import { checkStreamGuards } from './streams';
import { checkTokens, untoldTokens } from './tokens';

interface CheckOptions {
  readonly language: 'tccp' | 'tcc';
  /** Replaces the goal of the text. */
  readonly goal?: Agent;
  /** Turns off the reading of fresh tails as `_`. */
  readonly strict?: boolean;
  readonly externalFunctions?: ReadonlySet<string>;
  readonly isSystemPredicate?: PredicateTest;
}

/** Throws one error that holds all that is wrong with the program. */
export function checkAgentProgram(
  items: readonly AgentItem[],
  options: CheckOptions,
): AgentProgram {
  return new Checker(items, options).program();
}

class Checker {
  private readonly findings = new Findings();
  private readonly declared: Declared;
  private readonly context: Context;
  private readonly setting: Setting;
  private readonly calls: Calls;
  private readonly mentions: Mentions;

  constructor(
    private readonly items: readonly AgentItem[],
    private readonly options: CheckOptions,
  ) {
    const { findings } = this;
    const { language, externalFunctions, isSystemPredicate } = options;
    const functions = new KnownFunctions(this.itemsOf('function'), externalFunctions);
    this.declared = declaredBy(
      items.filter((item) => 'names' in item),
      findings,
    );
    const { variables, tokens } = this.declared;
    const undeclared: Setting['undeclared'] = (atom) => {
      if (functions.defines(atom.name, 0)) return functionAsValue(atom);
      return tokens.has(atom.name) ? sayOfNames.tokenAsValue(atom) : sayOfNames.undeclared(atom);
    };
    const hasStreams = language === 'tccp';
    this.setting = { findings, functions, hasStreams, isSystemPredicate, undeclared };
    this.context = {
      language,
      findings,
      scope: new Scope(functions, variables),
      declared: variables,
    };
    this.calls = new Calls(this.itemsOf('declaration'), this.context);
    this.mentions = new Mentions(isSystemPredicate);
  }

  program(): AgentProgram {
    const { language } = this.options;
    const { domains, inputs } = this.declared;
    this.checkDeclared();
    const functions = this.itemsOf('function').map((rule) => this.checkFunction(rule));
    const declarations = this.itemsOf('declaration').map((it) => this.checkDeclaration(it));
    let goal = this.checkGoal();
    if (this.setting.hasStreams) {
      checkStreamGuards(
        [...declarations.map(({ body }) => body), ...(goal ? [goal] : [])],
        this.findings,
      );
    }
    const procedures = bySignature([...declarations, ...this.calls.lifted]);
    if (language === 'tcc') checkRecursion(procedures, this.findings);
    else if (goal) goal = withNamedArguments(goal, procedures, this.declaredNames());
    const vocabulary = this.vocabularyOf(procedures, goal);
    const outputs = this.checkOutputs(vocabulary, goal);
    const properties = this.checkProperties(vocabulary, goal);
    const { calls, declared, findings, mentions, setting } = this;
    checkTokens({ calls, declared, findings, mentions, properties, setting, vocabulary });
    return {
      language,
      procedures,
      ...(goal && { goal }),
      globals: [...vocabulary.variables],
      domains,
      inputs,
      ...(outputs.length > 0 && { outputs }),
      untold: untoldTokens(mentions, declared),
      functions,
      properties,
      vocabulary,
      remarks: this.findings.conclude(),
    };
  }

  private itemsOf<Kind extends AgentItem['kind']>(kind: Kind): (AgentItem & { kind: Kind })[] {
    return this.items.filter((item): item is AgentItem & { kind: Kind } => item.kind === kind);
  }

  private declaredNames(): string[] {
    return [...this.declared.variables, ...this.declared.tokens];
  }

  private checkDeclared(): void {
    const { scope, declared } = this.context;
    for (const token of this.declared.tokens) this.mentions.addToken(token, 0);
    for (const domain of domainsOf(this.declared)) {
      checkDeclaredDomain(scope.resolve(domain, globalsAmong(declared)), this.setting);
      this.mentions.addAtoms(domain);
    }
  }

  private checkFunction(parsed: FunctionRule): FunctionRule {
    const rule = checkFunctionRule(parsed, this.context.scope, this.setting);
    const { patterns, body, condition = [] } = rule;
    for (const part of [patterns, body, condition].flat()) this.mentions.addAtoms(part);
    return rule;
  }

  private checkDeclaration(parsed: Declaration): Declaration {
    const declaration = resolveDeclaration(parsed, this.context);
    return { ...declaration, body: this.checkAgent(declaration.body) };
  }

  private checkGoal(): Agent | undefined {
    const { scope, declared } = this.context;
    const [first, ...others] = this.itemsOf('goal');
    for (const other of others) this.findings.add(say.secondGoal(other, first));
    const goal: Agent | undefined = this.options.goal ?? first?.agent;
    return goal && this.checkAgent(scope.resolve(goal, globalsAmong(declared)));
  }

  /** Takes the body of a declaration, or the goal, once its variables are resolved. */
  private checkAgent(resolved: Agent): Agent {
    const { language, strict } = this.options;
    let agent = this.calls.link(resolved);
    if (language === 'tccp' && !strict) agent = markFreshTails(agent, this.findings);
    checkForms(agent, this.setting);
    checkHidden(agent, this.findings);
    this.mentions.addAgent(agent);
    return this.calls.lift(agent);
  }

  private vocabularyOf(procedures: AgentProgram['procedures'], goal?: Agent): Vocabulary {
    const { hasStreams } = this.setting;
    const declarations = this.options.language === 'tcc' ? [...procedures.values()].flat() : [];
    const roots = [...declarations.map(({ body }) => body), ...(goal ? [goal] : [])];
    const free = roots.flatMap(freeVariables).filter(({ binder }) => binder === undefined);
    // In the order of the text, with a goal from elsewhere last.
    const rank = ({ span }: Node): number => Number(span.source !== this.items[0]?.span.source);
    free.sort((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
    const variables = new Set([...this.declared.variables, ...free.map(({ name }) => name)]);
    return { variables, tokens: this.mentions.tokens, atoms: this.mentions.atoms, hasStreams };
  }

  /** `output` is written for the text's own goal. Under another, a name may well be missing. */
  private checkOutputs(vocabulary: Vocabulary, goal?: Agent): string[] {
    const { variables, tokens } = vocabulary;
    const known = new Set<string>();
    for (const output of this.declared.outputs) {
      if (variables.has(output.name) || tokens.has(output.name)) known.add(output.name);
      else if (this.options.goal && this.itemsOf('goal').length > 0) {
        this.findings.add(sayOfNames.outputNotInGoal(output));
      } else if (goal) {
        const meant = this.findings.suggest(output.name, variables, tokens.keys());
        this.findings.add(sayOfNames.unknownOutput(output, meant));
      }
    }
    return [...known];
  }

  /** Properties too are written for the text's own goal. Under another, `verify` checks them. */
  private checkProperties(vocabulary: Vocabulary, goal?: Agent): Property[] {
    const properties = this.itemsOf('property');
    const first = new Map<string, Property>();
    for (const property of properties) {
      const namesake = first.get(property.name);
      if (namesake) this.findings.add(sayOfNames.propertyTwice(property, namesake));
      else first.set(property.name, property);
      if (goal && !this.options.goal) {
        new Observation(vocabulary, this.setting).formula(property.formula);
      }
    }
    return properties;
  }
}

function bySignature(declarations: readonly Declaration[]): Map<string, Declaration[]> {
  const procedures = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const signature = signatureOf(declaration.name, declaration.parameters.length);
    if (!procedures.has(signature)) procedures.set(signature, []);
    procedures.get(signature)!.push(declaration);
  }
  return procedures;
}
