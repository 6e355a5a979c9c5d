// The items `var`, `input` and `output`.
import type { Domain, Expression } from '../syntax/expression';
import type { DeclaredName, Names } from '../syntax/item';
import { childrenOf, descendants, hasKind } from '../syntax/walk';
import { compare } from '../terms/number';
import { numberOf, operatorOf } from './arithmetic';
import type { Findings } from './findings';
import * as say from './messages/names';
import { Operands } from './operands';
import type { DeclaredInput } from './program';
import type { Setting } from './setting';
import { checkDomain, checkTerm } from './terms';

export interface Declared {
  /** Those of `var` and `input`, in the order of the text. */
  readonly variables: ReadonlySet<string>;
  readonly tokens: ReadonlySet<string>;
  readonly domains: ReadonlyMap<string, Domain>;
  readonly inputs: readonly DeclaredInput[];
  readonly outputs: readonly DeclaredName[];
}

function isCapitalised(name: string): boolean {
  return /^[\p{Lu}\p{Lt}_]/u.test(name);
}

export function declaredBy(items: readonly Names[], findings: Findings): Declared {
  const first = new Map<string, DeclaredName>();
  const [variables, tokens] = [new Set<string>(), new Set<string>()];
  const domains = new Map<string, Domain>();
  const inputs: DeclaredInput[] = [];
  const outputs: DeclaredName[] = [];
  for (const { kind, names } of items) {
    for (const declared of names) {
      const { name, span, domain, optional = false } = declared;
      if (kind === 'output') outputs.push(declared);
      else if (first.has(name)) findings.add(say.declaredTwice(declared, first.get(name)!));
      else {
        first.set(name, declared);
        const isToken = kind === 'input' && !domain && !isCapitalised(name);
        (isToken ? tokens : variables).add(name);
        if (kind === 'input')
          inputs.push({ name, span, isToken, ...(domain && { domain }), optional });
        else if (domain) domains.set(name, domain);
      }
    }
  }
  return { variables, tokens, domains, inputs, outputs };
}

export function domainsOf({ domains, inputs }: Declared): Domain[] {
  return [...domains.values(), ...inputs.flatMap(({ domain }) => domain ?? [])];
}

/** A declared domain, its names resolved, is known before the run and has a value. */
export function checkDeclaredDomain(domain: Domain, setting: Setting): void {
  const { findings } = setting;
  const variable = descendants(domain).find((part) => hasKind(part, 'variable'));
  if (variable) return findings.add(say.variableInDomain(variable));
  const terms = childrenOf(domain) as Expression[];
  const numbers = terms.filter((term) => domain.kind === 'range' || operatorOf(term));
  const faulty = numbers.find((term) => numberOf(term) === undefined);
  if (faulty) return findings.add(say.notAConstantNumber(faulty));
  checkDomain(domain, setting, new Operands(setting, 'term'));
  for (const term of terms) checkTerm(term, setting, false);
  if (isEmpty(domain)) findings.add(say.emptyDomain(domain));
}

function isEmpty(domain: Domain): boolean {
  if (domain.kind === 'set') return false;
  const [low, high] = [numberOf(domain.low), numberOf(domain.high)];
  return low !== undefined && high !== undefined && compare(low, high) > 0;
}
