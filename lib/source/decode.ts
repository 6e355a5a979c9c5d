// The one place where bytes become text, for programs and inputs alike.
import { textError, warning, type Diagnostic } from './diagnostic';
import {
  binaryKind,
  joined,
  markedEncoding,
  transcoderFor,
  unmarkedEncoding,
  utf8OrWindows,
  type Transcoder,
} from './encoding';
import { Source, type Span } from './source';

interface DecodeOptions {
  /** The file's name, for messages. */
  readonly name: string;
  /** The encoding of a file that has no byte-order mark. */
  readonly encoding?: string;
  readonly warn?: (warning: Diagnostic) => void;
}

/** The encoding is told from the first line, or from this many bytes of it. */
const HEAD = 256;
const [LF, CR] = [10, 13];

/** Control characters that no text holds. Tabs, line and page ends, and escapes are text. */
const BINARY = /[^\t-\r\x1b -\uffff]/; // eslint-disable-line no-control-regex

export function decodeText(bytes: Uint8Array, options: DecodeOptions): string {
  const decoder = new Decoder(options);
  return decoder.push(bytes) + decoder.end();
}

/** Gives the same text however the bytes are cut up, and never holds back a complete line. */
export class Decoder {
  private transcode?: Transcoder;
  /** The encoding, unless it is a guess. */
  private encoding?: string;
  /** The bytes so far, until the encoding is known. */
  private head: Uint8Array = new Uint8Array();
  /** How many characters to drop: a byte-order mark, or a line end that was given early. */
  private skip = 0;
  private line = 1;
  /** The text of the current line, or the CR that ended the last, since an LF may follow it. */
  private tail = '';

  constructor(private readonly options: DecodeOptions) {
    // An unknown encoding is refused at once, even if a mark overrules it later.
    if (options.encoding !== undefined) transcoderFor(options.encoding);
  }

  push(bytes: Uint8Array): string {
    if (this.transcode) return this.checked(this.transcode(bytes, false));
    const head = joined(this.head, bytes);
    const line = firstLine(head);
    if (line) return this.start(line, head, false);
    this.head = Uint8Array.from(head);
    // An empty first line is complete, though only the next byte tells UTF-16 from UTF-8.
    if (head.length !== 1 || this.skip > 0 || !isLineEnd(head[0])) return '';
    const text = this.checked(String.fromCharCode(head[0]));
    this.skip = 1;
    return text;
  }

  end(): string {
    if (!this.transcode) return this.start(this.head, this.head, true);
    return this.checked(this.transcode(new Uint8Array(), true));
  }

  private start(line: Uint8Array, bytes: Uint8Array, last: boolean): string {
    const { name, encoding, warn } = this.options;
    const kind = binaryKind(line);
    if (kind) {
      const hint = 'save it as plain text, or a table as CSV';
      throw textError(`this is ${kind}, not text`, new Source(name, '').span(), hint);
    }
    const marked = markedEncoding(line);
    if (marked) this.skip = 1;
    this.encoding = marked ?? encoding ?? unmarkedEncoding(line);
    this.transcode = this.encoding
      ? transcoderFor(this.encoding)
      : utf8OrWindows((text) => {
          const message = 'this is not UTF-8, so it is read as Windows-1252';
          const hint = 'if that is wrong, name the encoding with --encoding';
          warn?.(warning(message, this.endOf(text.slice(this.skip)), hint));
        });
    return this.checked(this.transcode(bytes, last));
  }

  private checked(decoded: string): string {
    const text = decoded.slice(this.skip);
    if (decoded) this.skip = 0;
    const binary = text.search(BINARY);
    const broken = this.encoding ? text.indexOf('\ufffd') : -1;
    if (broken >= 0 && (binary < 0 || broken < binary)) {
      const span = this.endOf(text.slice(0, broken + 1));
      const hint = 'the file is damaged, or --encoding should name another encoding';
      throw textError(`these bytes are not valid ${this.encoding}`, span, hint);
    }
    if (binary >= 0) {
      const code = text.charCodeAt(binary).toString(16).padStart(2, '0');
      const span = this.endOf(text.slice(0, binary + 1));
      const hint = 'if it is text, name its encoding with --encoding';
      throw textError(`this is binary data, not text: it holds the byte 0x${code}`, span, hint);
    }
    this.advance(text);
    return text;
  }

  /** The place of the last character of a text that follows what was given so far. */
  private endOf(text: string): Span {
    const source = new Source(this.options.name, this.tail + text, this.line);
    return source.span(source.text.length - 1);
  }

  private advance(text: string): void {
    if (text === '') return;
    const seen = this.tail === '\r' ? `\r${text}` : text;
    const ends = /\r\n|\r(?!$)|\n/g;
    let start = 0;
    for (; ends.test(seen); this.line++) start = ends.lastIndex;
    if (seen.endsWith('\r')) this.tail = '\r';
    else this.tail = start > 0 ? seen.slice(start) : this.tail + text;
  }
}

function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}

/** The bytes from which the encoding is told, once they have all come. They are two at least. */
function firstLine(bytes: Uint8Array): Uint8Array | undefined {
  const end = bytes.subarray(0, HEAD).findIndex(isLineEnd);
  const length = end < 0 ? HEAD : Math.max(2, end + 1);
  return bytes.length < length ? undefined : bytes.subarray(0, length);
}
