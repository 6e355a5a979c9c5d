// The static check of a SIGNAL program: its ports, its names and its properties.
import { error, TccpError, textError, warning, type Diagnostic } from '../source/diagnostic';
import type { Source } from '../source/source';
import type { Atom, Variable } from '../syntax/expression';
import type { DeclaredName, Property } from '../syntax/item';
import { secondProgram } from '../syntax/mistakes/signal';
import type { SignalItem, SignalProgram } from '../syntax/signal';
import { Findings } from './findings';
import { KnownFunctions } from './functions';
import { propertyTwice } from './messages/names';
import { checkDeclaredDomain } from './names';
import { Observation } from './observation';
import type { DeclaredInput, Vocabulary } from './program';
import { Flattener } from './signal/flatten';
import type { Kernel } from './signal/kernel';

export interface CheckedSignalProgram {
  readonly name: Variable;
  readonly kernel: Kernel;
  readonly inputs: readonly DeclaredInput[];
  /** The inputs and then the outputs, which are what a run shows. */
  readonly ports: readonly string[];
  readonly properties: readonly Property[];
  readonly vocabulary: Vocabulary;
  readonly remarks: readonly Diagnostic[];
}

export function checkSignalProgram(
  items: readonly SignalItem[],
  source: Source,
  externalFunctions: ReadonlySet<string>,
): CheckedSignalProgram {
  const findings = new Findings();
  const program = theProgram(items, source);
  const ports = portsOf(program, findings);
  const values = new Set(program.inputs.flatMap(atomsOf).filter((name) => !ports.has(name)));
  const atoms = new Set(['true', 'false', ...values]);
  const kernel = kernelOf(program, ports, new Flattener(values, atoms, findings), findings);
  const variables = new Set(kernel.signals.flatMap(({ name }) => name ?? []));
  const vocabulary = { variables, atoms, tokens: new Map() };
  const properties = items.filter((item) => item.kind === 'property');
  const setting = { findings, functions: new KnownFunctions([], externalFunctions) };
  const undeclared = ({ name, span }: Atom): Diagnostic => error(`${name} is no number`, span);
  for (const { domain } of program.inputs) {
    if (domain) checkDeclaredDomain(domain, { ...setting, hasStreams: false, undeclared });
  }
  const first = new Map(properties.toReversed().map((property) => [property.name, property]));
  for (const property of properties) {
    const namesake = first.get(property.name)!;
    if (namesake !== property) findings.add(propertyTwice(property, namesake));
    new Observation(vocabulary, setting).formula(property.formula);
  }
  return {
    ...{ name: program.name, kernel, properties, vocabulary },
    inputs: program.inputs.map(({ name, domain }) => ({
      ...{ name, domain },
      ...{ isToken: false, optional: true },
    })),
    ports: [...ports.keys()],
    remarks: findings.conclude(),
  };
}

function theProgram(items: readonly SignalItem[], source: Source): SignalProgram {
  const [program, second] = items.filter((item) => item.kind === 'program');
  if (second) throw new TccpError('text', [secondProgram(second.name.span)]);
  if (program) return program;
  const hint = 'write NAME { ? inputs ! outputs } = (| … |)';
  throw textError('there is no program in this file', source.span(0, 0), hint);
}

function portsOf({ inputs, outputs }: SignalProgram, findings: Findings): Map<string, Variable> {
  const ports = new Map<string, Variable>();
  for (const { name, span } of [...inputs, ...outputs]) {
    if (ports.has(name)) findings.add(error(`${name} is listed twice among the ports`, span));
    else ports.set(name, { kind: 'variable', name, span });
  }
  return ports;
}

function atomsOf({ domain }: DeclaredName): string[] {
  if (domain?.kind !== 'set') return [];
  return domain.values.flatMap((value) => (value.kind === 'atom' ? [value.name] : []));
}

function kernelOf(
  { inputs, body }: SignalProgram,
  ports: ReadonlyMap<string, Variable>,
  flattener: Flattener,
  findings: Findings,
): Kernel {
  const scope = flattener.scope(() => undefined);
  for (const port of ports.values()) scope(port);
  const used = new Set<string>();
  flattener.process(body, (use) => (used.add(use.name), scope(use)));
  [...ports.values()].forEach(({ name, span }, signal) => {
    if (used.has(name)) return;
    const restriction = flattener.hidden.get(name);
    const meant = findings.suggest(name, used);
    const hint = meant && !ports.has(meant) ? `did you mean ${meant}?` : undefined;
    if (restriction) {
      findings.add(error(`'!!' hides the port ${name}`, restriction, `add ${name} to this list`));
    } else if (signal < inputs.length) {
      findings.add(warning(`no instruction reads the input ${name}`, span, hint));
    } else findings.add(error(`no instruction constrains the output ${name}`, span, hint));
  });
  const { signals, statements } = flattener;
  return { signals, statements, inputCount: inputs.length };
}
