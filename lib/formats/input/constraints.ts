// One line an instant, holding constraints separated by commas.
import { resolveConstraint } from '../../check/observation';
import { constantOf } from '../../machines/constant';
import type { Entry, Row } from '../../machines/row';
import { TccpError, textError } from '../../source/diagnostic';
import { DEFAULT_LIMITS } from '../../source/limits';
import { Source, textOf, type Span } from '../../source/source';
import type { Comparison, Constraint, Expression, Token } from '../../syntax/expression';
import { parseConstraints } from '../../syntax/parse';
import { descendants, hasKind, mapChildren, type Tree } from '../../syntax/walk';
import { parseNumber } from '../../terms/numeral';
import { Struct } from '../../terms/term';
import { Cache } from './cache';
import { Entries } from './entries';
import { checkRowSize } from './line-buffer';
import { Names, type Target } from './names';
import type { InputProgram, RowOptions } from './options';
import { WORD } from './spelling';

/** `name` or `name = value`, where the value is one number or word. */
const SIMPLE = new RegExp(
  String.raw`\s*(${WORD})(?:\s*=\s*(-?\d+(?:\.\d+)?|⊥|${WORD}))?\s*(?:,(?!\s*$)|$)`,
  'duy',
);

export class ConstraintFormat {
  private readonly entries: Entries;
  private readonly parsed = new Cache((text) => this.parse(new Source('', text)));

  constructor(
    private readonly names: Names,
    private readonly options: RowOptions,
  ) {
    this.entries = new Entries(options);
  }

  read(line: Source): Iterable<Row> {
    return [this.rowOf(line)];
  }

  rowOf(line: Source): Row {
    if (line.text.trim() === '') return [];
    const row = this.simpleRow(line) ?? this.constraintsOf(line).flatMap((c) => this.entryOf(c));
    if (this.options.program.assignments) checkOnce(row);
    return row;
  }

  /** The row of a line that needs no parser, which is what long files are made of. */
  private simpleRow(line: Source): Row | undefined {
    const row: Entry[] = [];
    for (SIMPLE.lastIndex = 0; SIMPLE.lastIndex < line.text.length;) {
      const [, name, value] = SIMPLE.exec(line.text)?.indices ?? [];
      const entries = name && this.simple(line.span(...name), value && line.span(...value));
      if (!entries) return undefined;
      row.push(...entries);
    }
    return row;
  }

  private simple(name: Span, value?: Span): Entry[] | undefined {
    const { assignments, vocabulary } = this.options.program;
    if (assignments) return this.assignment(name, value);
    const target = this.names.exactly(textOf(name));
    if (!value) {
      return target?.kind === 'token'
        ? [{ kind: 'token', token: target.token, span: name }]
        : undefined;
    }
    const text = textOf(value);
    const number = /^-?\d{1,99}(?:\.\d{1,99})?$/.test(text) ? parseNumber(text) : undefined;
    const isAtom = /^[a-z]/.test(text) && !vocabulary.variables.has(text);
    if (target?.kind !== 'value' || (number === undefined && !isAtom)) return undefined;
    const left = { kind: 'variable', name: target.name, span: name } as const;
    const right: Expression =
      number === undefined
        ? { kind: 'atom', name: text, span: value }
        : { kind: 'number', value: number, span: value };
    const span = name.source.span(name.start, value.end);
    return this.entryOf({ kind: 'comparison', relation: '=', left, right, span });
  }

  /** A bare name stands for `name = true`. */
  private assignment(name: Span, value?: Span): Entry[] {
    const target = this.inputNamed(name);
    const entry = this.entries.ofCell(target, value ? textOf(value) : 'true', value ?? name);
    return entry ? [entry] : [];
  }

  private inputNamed(span: Span): Target {
    const target = this.names.find(textOf(span));
    if (!target || target.kind === 'computed') throw this.names.refusal(textOf(span), span);
    return target;
  }

  private constraintsOf(line: Source): readonly Constraint[] {
    try {
      return this.parsed.get(line.text).map((constraint) => movedTo(line, constraint));
    } catch (thrown) {
      if (!(thrown instanceof TccpError)) throw thrown;
      // The cache knows no places: this throws the same error, in its line.
      return this.parse(line);
    }
  }

  private parse(line: Source): readonly Constraint[] {
    const { program, limits, isSystemPredicate } = this.options;
    const parts = parseConstraints(line, limits).flatMap(conjuncts);
    if (program.assignments) return parts;
    return parts.map((part) => resolveConstraint(part, program.vocabulary, { isSystemPredicate }));
  }

  private entryOf(constraint: Constraint): Entry[] {
    const { span } = constraint;
    const { program, limits } = this.options;
    if (program.assignments) return this.asAssignment(constraint);
    if (constraint.kind === 'token' && this.isPlainToken(constraint)) {
      const args = constraint.args.map((arg) => constantOf(arg, limits));
      return [{ kind: 'token', token: Struct.of(constraint.name, args), span }];
    }
    if (isEquation(constraint) && constraint.left.kind === 'variable') {
      const target = this.names.exactly(constraint.left.name);
      if (target?.input && this.isValue(constraint.right)) {
        return [this.entries.ofValue(target, constantOf(constraint.right, limits), span)];
      }
    }
    return [{ kind: 'constraint', constraint, span }];
  }

  private asAssignment(constraint: Constraint): Entry[] {
    if (constraint.kind === 'token') return this.assignment(constraint.span);
    if (!isEquation(constraint)) {
      throw textError('expected name = value: this language has no store', constraint.span);
    }
    const { left, right } = constraint;
    if (right.kind === 'variable' || right.kind === 'atom') {
      return this.assignment(left.span, right.span);
    }
    const target = this.inputNamed(left.span);
    return [this.entries.ofValue(target, constantOf(right, this.options.limits), right.span)];
  }

  /** In tccp an input is a stream: `Door = open` gives its next element, but a list all of it. */
  private isValue(term: Expression): boolean {
    if (term.kind === 'list' && this.options.program.vocabulary.hasStreams) return false;
    return term.kind === 'wildcard' || isConstant(term);
  }

  private isPlainToken({ name, args }: Token): boolean {
    const { program, isSystemPredicate } = this.options;
    const known = program.vocabulary.tokens.get(name)?.has(args.length) ?? false;
    return known && !isSystemPredicate?.(name, args.length) && args.every(isConstant);
  }
}

/** The row for one line of constraints, as typed in the stepper or given to the API. */
export function rowFromLine(
  line: Source,
  program: InputProgram,
  options: Partial<Omit<RowOptions, 'program'>> = {},
): Row {
  const all = { ...options, program, limits: options.limits ?? DEFAULT_LIMITS };
  checkRowSize(line, all.limits);
  return new ConstraintFormat(new Names(all), all).rowOf(line);
}

function conjuncts(constraint: Constraint): readonly Constraint[] {
  return constraint.kind === 'conjunction' ? constraint.parts.flatMap(conjuncts) : [constraint];
}

function isEquation(constraint: Constraint): constraint is Comparison & { relation: '=' } {
  return constraint.kind === 'comparison' && constraint.relation === '=';
}

function isConstant(expression: Expression): boolean {
  if (expression.kind === 'number' || expression.kind === 'atom') return true;
  return !descendants(expression).some(
    (tree) => hasKind(tree, 'variable') || hasKind(tree, 'wildcard'),
  );
}

/** The same tree, placed in another line that has the same text. */
function movedTo<T extends Tree>(line: Source, tree: T): T {
  const moved = mapChildren(tree, (child) => movedTo(line, child));
  return { ...moved, span: line.span(tree.span.start, tree.span.end) };
}

function checkOnce(row: Row): void {
  const given = new Set<string>();
  for (const entry of row) {
    if (entry.kind !== 'value') continue;
    if (given.has(entry.name)) throw textError(`${entry.name} is given twice`, entry.span);
    given.add(entry.name);
  }
}
