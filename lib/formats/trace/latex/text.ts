// Any text in the typewriter font, with only the fonts that every TeX has.

/** TeX's memory and a line of its input are finite, so a longer text is cut. */
const LONGEST = 2000;
/** A word may be broken after so many characters. */
const LONGEST_WORD = 24;

/** A character as TeX sets it, with its width in characters of the typewriter font, rounded up. */
interface Glyph {
  readonly tex: string;
  readonly width: number;
}

/** Reads a table such as `α alpha β beta`. */
function pairs(table: string): [string, string][] {
  return Array.from(table.matchAll(/(\S+) (\S+)/g), ([, character, name]) => [character, name]);
}

const ACCENTS = new Map(
  pairs(
    `\u0300 18 \u0301 19 \u030c 20 \u0306 21 \u0304 22 \u030a 23 \u0302 94 \u0303 126 \u0308 127`,
  ),
);

const LETTERS = pairs('ß ss æ ae œ oe ø o Æ AE Œ OE Ø O ı i');

const MATH = pairs(String.raw`
  α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa
  λ \lambda μ \mu ν \nu ξ \xi ο o π \pi ρ \rho ς \varsigma σ \sigma τ \tau υ \upsilon φ \varphi
  χ \chi ψ \psi ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon
  Φ \Phi Ψ \Psi Ω \Omega → \rightarrow ← \leftarrow ∃ \exists ∧ \wedge
  ∨ \vee ¬ \neg ≠ \neq ≤ \leq ≥ \geq ∇ \nabla … \ldots
`);

/** These take the room of one character, so that the picture of a memory keeps its columns. */
const SLIM = pairs(
  String.raw`⊥ \bot ⊤ \top ∥ \parallel · \cdot ° ^\circ ¹ ^1 ² ^2 ‾ \overline{~~}`,
);

/** The letters of the font wncyr, from the slots at which they start. */
const CYRILLIC: readonly (readonly [number, string])[] = [
  [0, 'ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя'],
  [65, 'АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ'],
  [94, 'ЬЪ'],
  [97, 'абцдефгхијклмнопчрстувщшыз'],
  [126, 'ьъ'],
];

const GLYPHS = new Map<string, Glyph>([
  [' ', { tex: '\\ ', width: 1 }],
  ["'", { tex: '\\symbol{13}', width: 1 }],
  ['`', { tex: '\\symbol{18}', width: 1 }],
  ['ç', { tex: '\\c{c}', width: 1 }],
  ['Ç', { tex: '\\c{C}', width: 1 }],
  ...[...'#%&'].map((it) => entry(it, `\\${it}`, 1)),
  ...[...'$\\^_{}~"'].map((it) => entry(it, `\\symbol{${it.charCodeAt(0)}}`, 1)),
  ...LETTERS.map(([it, name]) => entry(it, `{\\${name}}`, 1)),
  ...MATH.map(([it, formula]) => entry(it, `\\sign{${formula}}`, '…→←'.includes(it) ? 3 : 2)),
  ...SLIM.map(([it, formula]) => entry(it, `\\slim{${formula}}`, 1)),
  ...CYRILLIC.flatMap(([first, letters]) =>
    [...letters].map((it, i) => entry(it, `\\cyr{${first + i}}`, 2)),
  ),
]);

function entry(character: string, tex: string, width: number): [string, Glyph] {
  return [character, { tex, width }];
}

function glyphOf(character: string): Glyph {
  const known = GLYPHS.get(character);
  if (known) return known;
  if (/[!-~]/.test(character)) return { tex: character, width: 1 };
  const [, letter, mark] = /^([a-z])(.)$/i.exec(character.normalize('NFD')) ?? [];
  if (ACCENTS.has(mark)) {
    const dotless = /[ij]/.test(letter) ? `\\${letter}` : letter;
    return { tex: `{\\accent${ACCENTS.get(mark)} ${dotless}}`, width: 1 };
  }
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return { tex: `\\codepoint{${code}}`, width: code.length + 2 };
}

/** The glyphs of a text, cut short with `…` if they are more than `room` wide. */
export function glyphsOf(text: string, room = LONGEST): Glyph[] {
  const glyphs = Array.from(text.slice(0, 2 * room + 2), glyphOf);
  let width = widthOf(glyphs);
  if (width <= room) return glyphs;
  const dots = glyphOf('…');
  while (width + dots.width > room) width -= glyphs.pop()!.width;
  return [...glyphs, dots];
}

export function widthOf(glyphs: readonly Glyph[]): number {
  return glyphs.reduce((sum, { width }) => sum + width, 0);
}

export function code(glyphs: readonly Glyph[]): string {
  return `\\texttt{${glyphs.map(({ tex }) => tex).join('')}}`;
}

/** A text for a paragraph, where TeX may break it. */
export function flowing(text: string): string {
  let word = 0;
  const glyphs = glyphsOf(text).map((glyph) => {
    word = glyph.tex === '\\ ' ? 0 : word + glyph.width;
    if (word < LONGEST_WORD) return glyph;
    word = 0;
    return { ...glyph, tex: `${glyph.tex}\\allowbreak\n` };
  });
  return code(glyphs);
}

/** Lines of at most `room`, broken at spaces where there are any. */
export function wrapped(glyphs: readonly Glyph[], room: number): Glyph[][] {
  const lines: Glyph[][] = [[]];
  for (const glyph of glyphs) {
    const line = lines.at(-1)!;
    if (widthOf(line) + glyph.width <= room) line.push(glyph);
    else {
      const space = line.findLastIndex(({ tex }) => tex === '\\ ');
      lines.push([...(space > line.length / 2 ? line.splice(space + 1) : []), glyph]);
    }
  }
  return lines;
}
