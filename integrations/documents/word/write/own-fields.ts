// In a file of many documents, a count of pages and a reference to a bookmark must keep to their own document.

/** Matches a field's code, simple or complex, and a link's target within the document. */
const CODE =
  /(<(?:\w+:)?instrText\b[^<>]*>)([^<]*)|(<(?:\w+:)?(?:fldSimple|hyperlink)\b[^<>]*?:(?:instr|anchor)=")([^"]*)/g;
const BOOKMARK = /(<(?:\w+:)?bookmarkStart\b[^<>]*?:name=")([^"]*)/g;
const WORD = /[\p{L}\p{M}\p{N}_]+/gu;
const PAGE_COUNT = /^NUMPAGES$/i;

export class OwnFields {
  /** The bookmarks that something refers to. */
  private readonly targets: string[];
  private readonly countsPages: boolean;

  /** `stories` are the texts of the template's parts. */
  constructor(stories: readonly string[]) {
    const codes = stories.flatMap((xml) =>
      Array.from(xml.matchAll(CODE), (match) => match[2] ?? match[4] ?? ''),
    );
    const words = new Set(codes.flatMap((code) => code.match(WORD) ?? []));
    const bookmarks = stories.flatMap((xml) => Array.from(xml.matchAll(BOOKMARK), ([, , name = '']) => name));
    this.targets = bookmarks.filter((name) => words.has(name));
    this.countsPages = [...words].some((word) => PAGE_COUNT.test(word));
  }

  /** The bookmark for the last page of a document, where the template counts its pages. */
  lastPageMark(number: number): string | undefined {
    return this.countsPages ? `_Last${number}` : undefined;
  }

  /** Word's own count of a section's pages would do for one section only, and LibreOffice 25.2 lacks it. */
  apply(xml: string, number: number): string {
    if (this.targets.length === 0 && !this.countsPages) return xml;
    const rename = (name: string): string =>
      number > 1 && this.targets.includes(name) ? `_Doc${number}_${this.targets.indexOf(name)}` : name;
    const reword = (word: string): string =>
      PAGE_COUNT.test(word) ? `PAGEREF _Last${number}` : rename(word);
    return xml
      .replace(CODE, (_, ...groups: (string | undefined)[]) => {
        const [start = '', code = ''] = groups[0] === undefined ? groups.slice(2) : groups;
        return start + code.replace(WORD, reword);
      })
      .replace(BOOKMARK, (_, start: string, name: string) => start + rename(name));
  }
}
