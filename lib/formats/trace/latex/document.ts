// A whole LaTeX document, for pdflatex with nothing but its basic packages.
import type { AgentView } from '../../../machines/machine';
import type { EndRecord, InstantRecord } from '../../../simulate/records';
import type { Lane } from '../chronogram';
import {
  blocksOf,
  documentWriter,
  inPapersSigns,
  storesTitle,
  titleOf,
  type Block,
  type HeldRun,
} from '../document';
import { clipped, cutOf, endSentence, finalStoreTitle, remarksOn } from '../ending';
import type { TraceContext, TraceWriter } from '../writer';
import { code, flowing, glyphsOf, widthOf } from './text';
import { treesOf } from './trees';

/** In characters. */
const [PAGE_WIDTH, WIDEST_CELL, CELL_GAP] = [94, 44, 2];
/** TeX cannot break a table, and must hold a whole paragraph. */
const [MOST_LANES, MOST_CONJUNCTS] = [40, 20];

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{booktabs}
\usepackage{color}
\definecolor{gray}{gray}{0.4}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\tabcolsep}{4pt}
\raggedright
\raggedbottom

% Characters that the typewriter font lacks: a sign, a Cyrillic letter, and any other.
\newcommand{\sign}[1]{$#1$}
\newcommand{\slim}[1]{\makebox[.525em]{$#1$}}
\makeatletter
\newcommand{\cyr}[1]{{\font\cyrillic=wncyr10 at \f@size pt \cyrillic\symbol{#1}}}
\makeatother
\newcommand{\codepoint}[1]{{\scriptsize$\langle$#1$\rangle$}}

% \entry{margin}{text}: a paragraph with a mark in its margin.
\newcommand{\entry}[2]{\par\hangindent=2em\makebox[2em][l]{#1}#2\par}

% \infer{rule}{premises}{conclusion}: lines end with \cr.
\newcommand{\stack}[1]{\vbox{\baselineskip=9pt\lineskip=1pt\halign{\hfil##\hfil\cr#1\crcr}}}
\newcommand{\infer}[3]{\mbox{%
  \setbox0=\stack{#2}\setbox2=\stack{#3}%
  \dimen0=\ifdim\wd0>\wd2 \wd0\else\wd2\fi \dimen2=\ht2
  \vbox{\offinterlineskip\hbox to\dimen0{\hfil\box0\hfil}\kern2pt\hrule\kern2pt
    \hbox to\dimen0{\hfil\box2\hfil}}%
  \raisebox{\dimen2}{\,\textbf{#1}}}}
\newcommand{\reason}[1]{\textsl{#1}}
\newcommand{\remark}[1]{{\scriptsize\color{gray}#1}}
\newcommand{\premises}[1]{\raisebox{6pt}{#1}}
\newcommand{\derivation}[2]{\par\medskip\centerline{\footnotesize#1\ #2}\medskip}
`;

export function latexWriter(context: TraceContext): TraceWriter {
  return documentWriter(context, (run) => [PREAMBLE, ...body(run, context), ''].join('\n'));
}

function body({ records, end }: HeldRun, context: TraceContext): string[] {
  const cellWidth = (text: string): number => widthOf(glyphsOf(text, WIDEST_CELL)) + CELL_GAP;
  const blocks = blocksOf(records, context, PAGE_WIDTH, cellWidth);
  return [
    '\\begin{document}',
    `{\\LARGE A run of ${flowing(titleOf(context))}\\par}`,
    ...section('Chronogram', blocks.flatMap(tables)),
    ...section(storesTitle(context), records.flatMap(store)),
    ...section(
      'Agents',
      byInstant(records, ({ agents }) => agents?.map(agent)),
    ),
    ...section(
      'Derivations',
      byInstant(records, ({ derivations }) => derivations?.flatMap(treesOf)),
    ),
    ...section('End', ending(end)),
    '\\end{document}',
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', `\\section*{${title}}`, ...lines] : [];
}

function byInstant(
  records: readonly InstantRecord[],
  linesOf: (record: InstantRecord) => string[] | undefined,
): string[] {
  return records.flatMap((record) => {
    const lines = linesOf(record) ?? [];
    return lines.length > 0 ? [`\\subsubsection*{Instant ${record.t}}`, ...lines] : [];
  });
}

function tables({ records, lanes }: Block): string[] {
  const row = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  const laneRow = (lane: Lane): string =>
    row([code(glyphsOf(lane.name, WIDEST_CELL)), ...records.map((it) => cell(lane, it))]);
  return chunks(lanes, MOST_LANES).flatMap((some) => [
    `\\begin{tabular}{l*{${records.length}}{c}}`,
    '\\toprule',
    row(['$t$', ...records.map(({ t }) => String(t))]),
    '\\midrule',
    ...some.map(laneRow),
    '\\bottomrule',
    '\\end{tabular}\\par\\medskip',
  ]);
}

function cell({ kind, cell }: Lane, record: InstantRecord): string {
  const value = cell(record);
  if (kind === 'query') return value ? '$\\bullet$' : '$\\circ$';
  if (value === undefined) return '$\\bot$';
  return kind === 'token' ? '$\\bullet$' : code(glyphsOf(value, WIDEST_CELL));
}

/** `(true){0} ⇒ (c ∧ d){1} ⇒ …`, as Lescaylle and Villanueva write it. */
function store({ t, told }: InstantRecord): string[] {
  const parts = chunks(told.length > 0 ? told.map(flowing) : ['\\textit{true}'], MOST_CONJUNCTS);
  return parts.map((part, i) => {
    const margin = i > 0 ? '$\\wedge$' : t > 0 ? '$\\Rightarrow$' : '';
    const [open, close] = [i === 0 ? '(' : '', i === parts.length - 1 ? `)\\,$\\{${t}\\}$` : ''];
    return `\\entry{${margin}}{${open}${part.join('\n$\\wedge$~')}${close}}`;
  });
}

function agent(view: AgentView): string {
  const text = flowing(inPapersSigns(clipped(view.text, Infinity)));
  return `\\entry{$\\triangleright$}{${text}\\quad{\\footnotesize\\reason{${flowing(remarksOn(view))}}}}`;
}

function ending(end: EndRecord): string[] {
  const { message, waiting = [], constraints } = end;
  const cut = cutOf(end);
  const title = `\\textbf{${finalStoreTitle(end)}} ${cut && flowing(cut)}`;
  return [
    `${endSentence(end).replace('--', '-{}-')}\\par`,
    ...(message ? [`${flowing(message)}\\par`] : []),
    ...waiting.map(agent),
    ...(constraints.length > 0 ? [`\\medskip${title}\\par\\nopagebreak`] : []),
    ...constraints.map((constraint) => `\\entry{}{${flowing(constraint)}}`),
  ];
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, i) => items.slice(i * size, (i + 1) * size));
}
