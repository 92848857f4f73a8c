import type { Extent } from './cells/sheet.js';
import type { Text } from './decode-text.js';

const QUOTE = '"'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);
const LINE_FEED = '\n'.charCodeAt(0);
const RETURN = '\r'.charCodeAt(0);

/** The size of a text's sheet. `end` is the text of its last two pieces, from which the last rows can be read. */
export interface Skim extends Omit<Extent, 'foot'> {
  end: string;
}

/**
 * The fast path for measuring delimited text. It counts fields and builds none, so a long file is parsed only once.
 * It is safe for a delimiter of one character, and a property test holds it equal to measuring the parsed rows.
 */
export async function skimDelimited(text: Text, delimiter: string): Promise<Skim> {
  const skimmer = new Skimmer(delimiter.charCodeAt(0));
  let lastButOne = '';
  let last = '';
  for await (const piece of text.pieces()) {
    skimmer.add(piece);
    lastButOne = last;
    last = piece;
  }
  return { ...skimmer.finish(), end: lastButOne + last };
}

class Skimmer {
  private readonly extent: Omit<Extent, 'foot'> = { rows: 0, cells: 0, lastRows: [] };
  private column = 0;
  /** What the present field has had so far: nothing, only spaces, an opening quote, a closing quote, or plain text. */
  private state: 'empty' | 'spaces' | 'quoted' | 'closed' | 'plain' = 'empty';
  private hasText = false;
  /** The code of the previous character. */
  private previous = 0;

  constructor(private readonly delimiter: number) {}

  add(piece: string): void {
    for (let index = 0; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      if (this.state === 'quoted') this.addQuoted(code);
      else if (code === this.delimiter) this.endField();
      else if (code === RETURN || code === LINE_FEED) this.endLine(code);
      else if (this.state !== 'plain') this.addUnquoted(code);
      this.previous = code;
    }
  }

  finish(): Omit<Extent, 'foot'> {
    if (this.column > 0 || this.state !== 'empty') this.endLine(RETURN);
    return this.extent;
  }

  private addQuoted(code: number): void {
    if (code === QUOTE) this.state = 'closed';
    else this.hasText = true;
  }

  /** Takes a character at the start of a field or after a closing quote. Two quotes in a row stand for one in the text. */
  private addUnquoted(code: number): void {
    if (code === QUOTE) {
      this.hasText = this.state === 'closed';
      this.state = 'quoted';
    } else if (code !== SPACE) {
      this.hasText = true;
      this.state = 'plain';
    } else if (this.state === 'empty') {
      this.hasText = true;
      this.state = 'spaces';
    }
  }

  private endField(): void {
    if (this.hasText) {
      this.extent.cells++;
      this.extent.lastRows[this.column] = this.extent.rows + 1;
    }
    this.column++;
    this.state = 'empty';
    this.hasText = false;
  }

  private endLine(code: number): void {
    if (code === LINE_FEED && this.previous === RETURN) return;
    this.endField();
    this.extent.rows++;
    this.column = 0;
  }
}
