// In a file of many documents, a count of pages and a reference to a bookmark must keep to their own document.

// Each of these patterns has two groups: what leads up to the text, and the text.
/** Matches a field's code, simple or complex. */
const CODE = /(<(?:\w+:)?(?:instrText\b[^<>]*>|fldSimple\b[^<>]*:instr="))([^<>]+)/g;
const LETTER = /[\p{L}\p{M}\p{N}_]/u.source;
const BEFORE_TARGET = [
  // REF Total, and HYPERLINK \l "Total"
  /(?:REF|\\l)\s+(?:"|&quot;)?/.source,
  // Total, alone or with switches
  `^\\s*(?=${LETTER}+\\s*(?:\\\\|"|$))`,
  // =2*Total
  `(?<=^\\s*=.*)(?<!${LETTER})`,
];
const TARGET_IN_CODE = new RegExp(`(${BEFORE_TARGET.join('|')})(${LETTER}+)`, 'giu');
/** These match the "Total" of `<w:bookmarkStart w:name="Total"`, and of `<w:hyperlink w:anchor="Total"`. */
const BOOKMARK = /(<(?:\w+:)?bookmarkStart\b[^<>]*:name=")([^"]+)/g;
const TARGET_OF_LINK = /(<(?:\w+:)?hyperlink\b(?![^<>]*:id=)[^<>]*:anchor=")([^"]+)/g;
const PAGE_COUNT = /^(\s*)NUMPAGES\b/i;

export class OwnFields {
  /** The bookmarks that something refers to. */
  private readonly targets: string[];
  private readonly countsPages: boolean;

  /** `stories` are the texts of the template's parts. */
  constructor(stories: readonly string[]) {
    const all = (texts: readonly string[], pattern: RegExp): string[] =>
      texts.flatMap((text) => Array.from(text.matchAll(pattern), ([, , found = '']) => found));
    const codes = all(stories, CODE);
    const wanted = new Set([...all(codes, TARGET_IN_CODE), ...all(stories, TARGET_OF_LINK)]);
    this.targets = all(stories, BOOKMARK).filter((name) => wanted.has(name));
    this.countsPages = codes.some((code) => PAGE_COUNT.test(code));
  }

  /** The bookmark for the last page of a document, where the template counts its pages. */
  lastPageMark(number: number): string | undefined {
    return this.countsPages ? `_Last${number}` : undefined;
  }

  /** Word's own count of a section's pages would do for one section only, so the last page is referred to instead. */
  apply(xml: string, number: number): string {
    const rename = (whole: string, start: string, name: string): string =>
      number > 1 && this.targets.includes(name)
        ? `${start}_Doc${number}_${this.targets.indexOf(name)}`
        : whole;
    const rewrite = (_: string, start: string, code: string): string =>
      start + code.replace(TARGET_IN_CODE, rename).replace(PAGE_COUNT, `$1PAGEREF _Last${number}`);
    if (this.targets.length === 0) return this.countsPages ? xml.replace(CODE, rewrite) : xml;
    return xml.replace(CODE, rewrite).replace(BOOKMARK, rename).replace(TARGET_OF_LINK, rename);
  }
}
