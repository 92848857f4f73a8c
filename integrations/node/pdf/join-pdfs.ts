// Joins PDFs as they are printed, so each document keeps the headers, footers and page numbers that it has alone.
import { createHash } from 'node:crypto';
import { PDF_STRING, PdfFile, type PdfObject, referenceIn } from './read-pdf.js';

const CATALOG = 1;
const ALL_PAGES = 2;
/** Its second line tells a reader that the file is not text. */
const START = '%PDF-1.7\n%\xe2\xe3\xcf\xd3\n';
const STRING_OR_REFERENCE = new RegExp(`${PDF_STRING}|(?<![\\w.])(\\d+) 0 R\\b`, 'g');
/** Matches `/Dest /terms`, a link to a place that the catalog lists by its name. */
const NAMED_PLACE = /\/Dest\s*(\/[^\s/<>[(]+)/;
/** Matches `/terms [2 0 R /XYZ 48 783 0]`, in that list. */
const LISTED_PLACE = /(\/[^\s/<>[(]+)\s*(\[[^\]]*\])/g;
/** These refer to the tags for screen readers, which are not carried over. */
const STRUCTURE = /\/StructParents? \d+/g;

export async function* joinPdfs(pdfs: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const joined = new JoinedPdf();
  for await (const pdf of pdfs) {
    joined.add(new PdfFile(Buffer.from(pdf.buffer, pdf.byteOffset, pdf.length)));
    yield joined.takeBytes();
  }
  joined.end();
  yield joined.takeBytes();
}

class JoinedPdf {
  private pieces: Buffer[] = [];
  private length = 0;
  /** The offset of each object, by its number. */
  private readonly offsets: number[] = [];
  private nextNumber = ALL_PAGES + 1;
  /** The streams so far, by their hash. A logo that every document has is written once. */
  private readonly streams = new Map<string, number>();
  /** Each document's own tree of pages becomes a branch of the file's. */
  private readonly branches: number[] = [];
  private pageCount = 0;

  constructor() {
    this.write(START);
  }

  /** Copies the pages, and all that they refer to. */
  add(file: PdfFile): void {
    const numbers = new Map<number, number>();
    const waiting: [number, PdfObject][] = [];
    const places = namedPlaces(file);

    const translate = (text: string): string =>
      text
        .replace(NAMED_PLACE, (_, name: string) => `/Dest ${places.get(name) ?? 'null'}`)
        .replace(STRUCTURE, '')
        .replace(STRING_OR_REFERENCE, (found, old?: string) => (old ? refer(Number(old)) : found));

    const refer = (old: number): string => {
      if (!file.has(old)) return 'null';
      if (!numbers.has(old)) {
        const object = file.object(old);
        // A stream's length may be an object, whose number would keep two equal streams apart.
        if (/^\d+$/.test(object.text)) return object.text;
        if (object.stream) numbers.set(old, this.writeStream(translate(object.text), object.stream));
        else {
          waiting.push([this.nextNumber, object]);
          numbers.set(old, this.nextNumber++);
        }
      }
      return `${numbers.get(old) as number} 0 R`;
    };

    const pages = file.object(referenceIn(file.catalog.text, 'Pages'));
    const branch = this.nextNumber++;
    numbers.set(referenceIn(file.catalog.text, 'Pages') as number, branch);
    this.branches.push(branch);
    this.pageCount += Number(/\/Count\s+(\d+)/.exec(pages.text)?.[1]);
    this.writeObject(branch, translate(pages.text).replace('<<', `<</Parent ${ALL_PAGES} 0 R`));
    // The list grows while it is walked.
    for (const [number, { text }] of waiting) this.writeObject(number, translate(text));
  }

  end(): void {
    const kids = this.branches.map((number) => `${number} 0 R`).join('\n');
    this.writeObject(ALL_PAGES, `<</Type /Pages /Count ${this.pageCount} /Kids [${kids}]>>`);
    this.writeObject(CATALOG, `<</Type /Catalog /Pages ${ALL_PAGES} 0 R>>`);
    const entries = this.offsets.slice(1).map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`);
    const table = `xref\n0 ${this.nextNumber}\n0000000000 65535 f \n${entries.join('')}`;
    this.write(
      `${table}trailer\n<</Size ${this.nextNumber} /Root ${CATALOG} 0 R>>\nstartxref\n${this.length}\n%%EOF\n`,
    );
  }

  takeBytes(): Buffer {
    const bytes = Buffer.concat(this.pieces);
    this.pieces = [];
    return bytes;
  }

  private writeStream(dictionary: string, stream: Buffer): number {
    const hash = createHash('sha256').update(dictionary).update(stream).digest('base64');
    let number = this.streams.get(hash);
    if (number === undefined) {
      this.streams.set(hash, (number = this.nextNumber++));
      this.writeObject(number, dictionary, stream);
    }
    return number;
  }

  private writeObject(number: number, text: string, stream?: Buffer): void {
    this.offsets[number] = this.length;
    this.write(`${number} 0 obj\n${text}\n`);
    if (stream) this.write(stream);
    this.write('endobj\n');
  }

  private write(content: string | Buffer): void {
    const bytes = typeof content === 'string' ? Buffer.from(content, 'latin1') : content;
    this.pieces.push(bytes);
    this.length += bytes.length;
  }
}

function namedPlaces(file: PdfFile): Map<string | undefined, string | undefined> {
  const list = referenceIn(file.catalog.text, 'Dests');
  const text = list === undefined ? '' : file.object(list).text;
  return new Map(Array.from(text.matchAll(LISTED_PLACE), ([, name, place]) => [name, place]));
}
