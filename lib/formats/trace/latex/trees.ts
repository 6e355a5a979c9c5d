// Derivations as inference trees that fit a page. Widths are in characters, and heights in lines.
import type { Derivation } from '../../../machines/machine';
import { conclusionOf, inPapersSigns, remarkOf } from '../document';
import { code, glyphsOf, widthOf, wrapped } from './text';

const PAGE_WIDTH = 108;
const PAGE_HEIGHT = 44;
/** With less room than this, a premise is drawn as a tree of its own. */
const NARROWEST = 56;
const GAP = 4;
const REFERENCE_WIDTH = 8;
const MOST_PREMISES = 60;
const MOST_REASON_LINES = 12;

interface Box {
  readonly tex: string;
  readonly width: number;
  readonly height: number;
}

/** A premise that does not fit is named, and its tree follows under that name. */
export function treesOf(derivation: Derivation): string[] {
  const named = [derivation];
  const refer = (premise: Derivation): Box => {
    return { tex: nameOf(named.push(premise) - 1), width: REFERENCE_WIDTH, height: 1 };
  };
  const trees = [];
  for (const [index, next] of named.entries()) {
    const { tex } = tree(next, PAGE_WIDTH, PAGE_HEIGHT, refer);
    trees.push(`\\derivation{${index > 0 ? `${nameOf(index)}:` : ''}}{${tex}}`);
  }
  return trees;
}

function nameOf(index: number): string {
  return `$\\mathcal{D}_{${index}}$`;
}

function tree(
  derivation: Derivation,
  room: number,
  height: number,
  refer: (premise: Derivation) => Box,
): Box {
  const rule = glyphsOf(derivation.rule, 20);
  const label = widthOf(rule) + 1;
  const inner = room - label;
  const [above, below] = ownLines(derivation, inner);
  const shown = derivation.premises.slice(0, MOST_PREMISES);
  let left = height - leastHeight(derivation, room);
  const premises = shown.map((premise) => {
    if (inner < NARROWEST || leastHeight(premise, inner) > left) return refer(premise);
    const box = tree(premise, inner, left, refer);
    left -= box.height;
    return box;
  });
  const more = derivation.premises.length - shown.length;
  if (more > 0) premises.push({ tex: `and ${more} more`, width: 20, height: 1 });
  const [top, bottom] = [
    stacked([...rows(premises, inner), ...above.map(flushLeft)]),
    stacked(below),
  ];
  return {
    tex: `\\infer{${rule.map(({ tex }) => tex).join('')}}%\n{${top.tex}}%\n{${bottom.tex}}`,
    width: Math.max(top.width, bottom.width) + label,
    height: top.height + bottom.height + 1,
  };
}

/** The height of a tree in which every premise is only named, or a little more. */
function leastHeight(derivation: Derivation, room: number): number {
  const inner = room - 21;
  const references = Math.min(derivation.premises.length, MOST_PREMISES + 2);
  const lines = ownLines(derivation, inner).flat().length;
  return 1 + lines + Math.ceil(references / Math.floor(inner / (REFERENCE_WIDTH + GAP)));
}

/** The side conditions, which stand above the bar, and the conclusion. */
function ownLines(derivation: Derivation, room: number): [Box[], Box[]] {
  const lines = (text: string, macro: string): Box[] =>
    wrapped(glyphsOf(text, 3 * room), room).map((line) => ({
      tex: `\\${macro}{${code(line)}}`,
      width: widthOf(line),
      height: 1,
    }));
  const reasons = derivation.reasons.flatMap((reason) => lines(reason, 'reason'));
  if (reasons.length > MOST_REASON_LINES) {
    reasons.splice(MOST_REASON_LINES, Infinity, ...lines('…', 'reason'));
  }
  const conclusion = lines(inPapersSigns(conclusionOf(derivation)), 'mbox');
  return [reasons, [...conclusion, ...lines(remarkOf(derivation), 'remark')]];
}

function rows(boxes: readonly Box[], room: number): Box[] {
  const filled: Box[] = [];
  for (const box of boxes) {
    const row = filled.at(-1);
    if (!row || row.width + GAP + box.width > room) filled.push(box);
    else {
      filled[filled.length - 1] = {
        tex: `${row.tex}\\quad\\quad\n${box.tex}`,
        width: row.width + GAP + box.width,
        height: Math.max(row.height, box.height),
      };
    }
  }
  return filled.map((row) => ({ ...row, tex: `\\premises{${row.tex}}`, height: row.height + 0.5 }));
}

/** Centred lines of one width start in one column. */
function flushLeft(line: Box, _: number, lines: readonly Box[]): Box {
  const width = Math.max(...lines.map((other) => other.width));
  return { ...line, width, tex: line.tex + code(glyphsOf(' '.repeat(width - line.width))) };
}

function stacked(boxes: readonly Box[]): Box {
  return {
    tex: boxes.map(({ tex }) => tex).join('\\cr\n'),
    width: Math.max(0, ...boxes.map(({ width }) => width)),
    height: boxes.reduce((sum, { height }) => sum + height, 0),
  };
}
