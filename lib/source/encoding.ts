// What the first bytes of a file say about it, and the encodings that they or an option can name.
import { textError } from './diagnostic';

/** Turns bytes into text piece by piece. Bytes that make no character give U+FFFD. */
export type Transcoder = (bytes: Uint8Array, last: boolean) => string;

/** Each string stands for the bytes of its character codes. UTF-32 comes before its prefix. */
const MARKS = Object.entries({
  'utf-32le': '\xff\xfe\0\0',
  'utf-32be': '\0\0\xfe\xff',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
  'utf-8': '\xef\xbb\xbf',
});

const SIGNATURES: readonly [string, string][] = [
  ['a zip archive, such as an .xlsx, .ods or .docx file', 'PK\x03\x04'],
  ['an Office document, such as an .xls or .doc file', '\xd0\xcf\x11\xe0'],
  ['a PDF document', '%PDF-1.'],
  ['a PDF document', '%PDF-2.'],
  ['a gzip archive', '\x1f\x8b'],
  ['a PNG image', '\x89PNG'],
];

/** Names that people use and `TextDecoder` does not know. */
const ALIASES = new Map(
  Object.entries({
    ansi: 'windows-1252',
    'latin-1': 'windows-1252',
    cp874: 'windows-874',
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    macroman: 'macintosh',
    'utf-32': 'utf-32le',
  }),
);

function match(head: Uint8Array, table: readonly [string, string][]): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 8));
  return table.find(([, bytes]) => start.startsWith(bytes))?.[0];
}

/** The encoding that a byte-order mark declares. */
export function markedEncoding(head: Uint8Array): string | undefined {
  return match(head, MARKS);
}

/** What a file is, if it is of a well-known kind that is not text. */
export function binaryKind(head: Uint8Array): string | undefined {
  return match(head, SIGNATURES);
}

/** UTF-16 with no mark: in the alphabets, every other byte is below any that text has. */
export function unmarkedEncoding(head: Uint8Array): string | undefined {
  const low = [0, 0];
  const pairs = head.length >> 1;
  for (let i = 0; i < 2 * pairs; i++) if (head[i] < 9) low[i % 2]++;
  const [even, odd] = low;
  if (2 * odd > pairs && 8 * even <= odd) return 'utf-16le';
  return 2 * even > pairs && 8 * odd <= even ? 'utf-16be' : undefined;
}

export function transcoderFor(encoding: string): Transcoder {
  const spelt = encoding.toLowerCase().replace(/^utf_?(?=\d)/, 'utf-');
  const label = ALIASES.get(spelt) ?? spelt;
  if (label === 'utf-32le' || label === 'utf-32be') return utf32(label === 'utf-32le');
  try {
    const decoder = new TextDecoder(label, { ignoreBOM: true });
    // Always as a stream: otherwise some versions of Node read Windows-1252 as Latin-1.
    return (bytes, last) =>
      decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : '');
  } catch {
    const hint = 'try utf-8, utf-16le, windows-1252, windows-1251, shift_jis or gbk';
    throw textError(`${encoding} is not a known encoding`, undefined, hint);
  }
}

function utf32(littleEndian: boolean): Transcoder {
  let rest: Uint8Array = new Uint8Array();
  return (more, last) => {
    const bytes = joined(rest, more);
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    let text = '';
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) {
      const code = view.getUint32(at, littleEndian);
      text += code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
    }
    rest = Uint8Array.from(bytes.subarray(at));
    return last && rest.length > 0 ? `${text}\ufffd` : text;
  };
}

/**
 * UTF-8, with each byte that is no part of a UTF-8 character read as Windows-1252. `guessed` learns
 * of the first such byte, with the text that this call has decoded up to and including it.
 */
export function utf8OrWindows(guessed: (text: string) => void): Transcoder {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  let windows: string | undefined;
  let rest: Uint8Array = new Uint8Array();
  return (more, last) => {
    const bytes = joined(rest, more);
    let text = '';
    let from = 0;
    let at = 0;
    while (at < bytes.length) {
      const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at);
      if (at + length > bytes.length && !last) break;
      if (length > 0 && at + length <= bytes.length) {
        at += length;
        continue;
      }
      const first = windows === undefined;
      windows ??= upperHalfOfWindows();
      text += utf8.decode(bytes.subarray(from, at)) + windows[bytes[at] - 0x80];
      from = ++at;
      if (first) guessed(text);
    }
    rest = Uint8Array.from(bytes.subarray(at));
    return text + utf8.decode(bytes.subarray(from, at));
  };
}

function upperHalfOfWindows(): string {
  const bytes = Uint8Array.from({ length: 0x80 }, (_, i) => 0x80 + i);
  return transcoderFor('windows-1252')(bytes, true);
}

/** The length of the UTF-8 character that starts here, even if it is cut off; 0 if none can. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and codes past Unicode's last.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = at + 1; i < Math.min(at + length, bytes.length); i++) {
    if (bytes[i] < low || bytes[i] > high) return 0;
    [low, high] = [0x80, 0xbf];
  }
  return length;
}

export function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
