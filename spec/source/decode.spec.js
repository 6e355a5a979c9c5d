const fc = require('fast-check');
const { decodeText, Decoder } = require('../../lib/source/decode');
const { headline } = require('../../lib/source/diagnostic');

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const latin = (text) => Buffer.from(text, 'latin1');
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const utf32be = (text) => utf32le(text).swap32();

/** The text and warnings, or the error, for a file that comes in these pieces. */
function decode(pieces, encoding) {
  const warnings = [];
  try {
    const decoder = new Decoder({ name: 'f', encoding, warn: (w) => warnings.push(headline(w)) });
    return { text: pieces.map((piece) => decoder.push(piece)).join('') + decoder.end(), warnings };
  } catch (thrown) {
    if (thrown.kind !== 'text') throw thrown;
    return { error: thrown.message };
  }
}

/** The result, which must be the same wherever the file is cut. */
function decodeAnyhow(file, encoding) {
  const whole = decode([file], encoding);
  for (let at = 0; at <= file.length; at++) {
    expect(decode([file.subarray(0, at), file.subarray(at)], encoding)).toEqual(whole);
  }
  const singly = Array.from(file, (byte) => Uint8Array.of(byte));
  expect(decode(singly, encoding)).toEqual(whole);
  return whole;
}

const TEXT = 'Tür,Δ\r\n⊥,😀\n';
const GUESS = 'warning: this is not UTF-8, so it is read as Windows-1252';

test.each([
  ['UTF-8', bytes(TEXT), TEXT],
  ['UTF-8 with a mark', bytes(`\ufeff${TEXT}`), TEXT],
  ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT}`), TEXT],
  ['UTF-16BE with a mark', utf16be(`\ufeff${TEXT}`), TEXT],
  ['UTF-16LE', utf16le(TEXT), TEXT],
  ['UTF-16BE', utf16be(TEXT), TEXT],
  ['UTF-16LE in Cyrillic', utf16le('Дверь\nда'), 'Дверь\nда'],
  ['UTF-16LE after an empty line', utf16le('\r\ngo\r\n'), '\r\ngo\r\n'],
  ['UTF-16BE after an empty line', utf16be('\ngo'), '\ngo'],
  ['UTF-32LE with a mark', utf32le(`\ufeff${TEXT}`), TEXT],
  ['UTF-32BE with a mark', utf32be(`\ufeff${TEXT}`), TEXT],
  ['nothing', bytes(), ''],
  ['a mark alone', bytes('\ufeff'), ''],
  ['a line end alone', bytes('\n'), '\n'],
  ['a comment that starts like a PDF', bytes('%PDF-like\nskip.'), '%PDF-like\nskip.'],
])('reads %s', (_, file, text) => {
  expect(decodeAnyhow(file)).toEqual({ text, warnings: [] });
});

test('falls back on Windows-1252, and warns once where it first does', () => {
  expect(decodeAnyhow(latin('a\r\n\rcaf\xe9 \x80\x93\n\xe9'))).toEqual({
    text: 'a\r\n\rcafé €“\né',
    warnings: [`f:3:4: ${GUESS}`],
  });
});

test('keeps the rest of a UTF-8 file that has a stray byte', () => {
  expect(decodeAnyhow(bytes('\né ', [0xeb], ' ⊥'))).toEqual({
    text: '\né ë ⊥',
    warnings: [`f:2:3: ${GUESS}`],
  });
});

test('the warning names the option', () => {
  const warn = jest.fn();
  expect(decodeText(latin('\xe9'), { name: 'f', warn })).toBe('é');
  expect(warn.mock.calls[0][0].hint).toContain('--encoding');
});

test.each([
  ['windows-1251', [0xe4, 0xe0], 'да'],
  ['CP932', [0x93, 0xfa, 0x96, 0x7b], '日本'],
  ['latin1', [0x80], '€'],
  ['windows-1251', '\ufeffé', 'é'],
])('takes the encoding %s, unless there is a mark', (encoding, file, text) => {
  expect(decodeAnyhow(bytes(file), encoding)).toEqual({ text, warnings: [] });
});

test.each([
  [bytes('ab\ncd\0e'), 'f:2:3: error: this is binary data, not text: it holds the byte 0x00'],
  [bytes('%PDF-1.7\n'), 'f:1:1: error: this is a PDF document, not text'],
  [
    latin('PK\x03\x04\x14\0'),
    'f:1:1: error: this is a zip archive, such as an .xlsx, .ods or .docx file, not text',
  ],
  [bytes(utf16le('\ufeffab'), [0x63]), 'f:1:3: error: these bytes are not valid utf-16le'],
  [latin('\xef\xbb\xbfa\n\xe9b'), 'f:2:1: error: these bytes are not valid utf-8'],
])('refuses what is not text, case %#', (file, error) => {
  expect(decodeAnyhow(file)).toEqual({ error });
});

test('refuses an unknown encoding', () => {
  expect(decode([], 'klingon').error).toBe('tccp: error: klingon is not a known encoding');
});

test.each([
  ['UTF-8', bytes],
  ['UTF-16', utf16le],
])('gives each line of live %s at once', (_, encode) => {
  for (const lines of [['\n', 'a\n'], ['a\n', '\n', 'é\r'], ['\r\n']]) {
    const decoder = new Decoder({ name: 'f' });
    expect(lines.map((line) => decoder.push(encode(line)))).toEqual(lines);
  }
});

test('warns just where the platform finds the bytes not to be UTF-8', () => {
  const byte = fc.constantFrom(10, 65, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4);
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 6 }), (list) => {
      const file = bytes(list);
      const { text, warnings } = decodeAnyhow(file);
      if (require('node:buffer').isUtf8(file)) expect([text, warnings]).toEqual([`${file}`, []]);
      else expect([warnings.length, text.includes('\ufffd')]).toEqual([1, false]);
    }),
    { seed: 1, numRuns: 400 },
  );
});
