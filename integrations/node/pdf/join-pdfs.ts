// Joins PDFs one by one as they are printed, so that each document keeps its own headers, footers and page
// numbers.
//
// A PDF is a set of numbered objects that refer to each other as `12 0 R`. For each document, this copies its tree
// of pages and every object that the tree leads to, under new numbers. At the end it writes a root for all the
// trees, and the table of the objects' offsets.
import { createHash } from 'node:crypto';
import { PDF_STRING, PdfFile, referenceIn } from './read-pdf.js';

/** The numbers of the two objects that the joined file has of its own: its root, and the root of its pages. */
const CATALOG = 1;
const ALL_PAGES = 2;
/** The bytes on the second line tell a reader that the file is binary. */
const FILE_HEADER = '%PDF-1.7\n%\xe2\xe3\xcf\xd3\n';
/** Matches a reference such as `12 0 R`. It matches strings too, so that nothing inside one is taken for a reference. */
const STRING_OR_REFERENCE = new RegExp(`${PDF_STRING}|(?<![\\w.])(\\d+) 0 R\\b`, 'g');
/** Matches `/Dest /terms`, a link to a destination that the catalog lists by its name. */
const NAMED_DESTINATION = /\/Dest\s*(\/[^\s/<>[(]+)/;
/** Matches `/terms [2 0 R /XYZ 48 783 0]`, in that list. */
const LISTED_DESTINATION = /(\/[^\s/<>[(]+)\s*(\[[^\]]*\])/g;
/** Matches `/StructParents 3`. It refers to the tags for screen readers, which are not copied. */
const STRUCTURE = /\/StructParents? \d+/g;
/** Matches `/Count 3`, the number of pages in a tree. */
const PAGE_COUNT = /\/Count\s+(\d+)/;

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
  /** The number of each stream written so far, by its hash. A logo that every document has is then written once. */
  private readonly streams = new Map<string, number>();
  /** The number of each document's tree of pages, which becomes a branch of the joined file's tree. */
  private readonly branches: number[] = [];
  private pageCount = 0;

  constructor() {
    this.write(FILE_HEADER);
  }

  /** Copies the pages, and all that they refer to. */
  add(file: PdfFile): void {
    const newNumbers = new Map<number, number>();
    /** The objects that have a new number, and are still to be written. */
    const queue: { number: number; text: string }[] = [];
    const destinations = namedDestinations(file);

    // The document's catalog is not copied, so each link gets its destination written out in place of the name.
    const translate = (text: string): string =>
      text
        .replace(NAMED_DESTINATION, (_, name: string) => `/Dest ${destinations.get(name) ?? 'null'}`)
        .replace(STRUCTURE, '')
        .replace(STRING_OR_REFERENCE, (found, old?: string) => (old ? newReference(Number(old)) : found));

    // Gives what a reference becomes in the joined file. The first reference to an object has it copied.
    const newReference = (old: number): string => {
      if (!file.has(old)) return 'null';
      let number = newNumbers.get(old);
      if (number === undefined) {
        const { text, stream } = file.object(old);
        // A stream's length may be an object of its own. It is written in place, so that equal streams hash alike.
        if (/^\d+$/.test(text)) return text;
        if (stream) {
          number = this.writeStream(translate(text), stream);
        } else {
          number = this.takeNumber();
          queue.push({ number, text });
        }
        newNumbers.set(old, number);
      }
      return `${number} 0 R`;
    };

    const oldBranch = referenceIn(file.catalog.text, 'Pages');
    const pages = file.object(oldBranch);
    const branch = this.takeNumber();
    newNumbers.set(oldBranch as number, branch);
    this.branches.push(branch);
    this.pageCount += Number(PAGE_COUNT.exec(pages.text)?.[1]);
    this.writeObject(branch, translate(pages.text).replace('<<', `<</Parent ${ALL_PAGES} 0 R`));

    // Translating an object adds those that it refers to, so the queue grows during this loop.
    for (const { number, text } of queue) this.writeObject(number, translate(text));
  }

  /** Writes the root objects, the table of offsets and the trailer. */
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

  /** The bytes that were written since the last call. */
  takeBytes(): Buffer {
    const bytes = Buffer.concat(this.pieces);
    this.pieces = [];
    return bytes;
  }

  private takeNumber(): number {
    const number = this.nextNumber;
    this.nextNumber++;
    return number;
  }

  /** Writes a stream unless an equal one is there already, and returns its number. */
  private writeStream(dictionary: string, stream: Buffer): number {
    const hash = createHash('sha256').update(dictionary).update(stream).digest('base64');
    let number = this.streams.get(hash);
    if (number === undefined) {
      number = this.takeNumber();
      this.streams.set(hash, number);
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

function namedDestinations(file: PdfFile): Map<string | undefined, string | undefined> {
  const list = referenceIn(file.catalog.text, 'Dests');
  const text = list === undefined ? '' : file.object(list).text;
  return new Map(
    Array.from(text.matchAll(LISTED_DESTINATION), ([, name, destination]) => [name, destination]),
  );
}
