// In a file of many documents, a page count and a reference to a bookmark must refer to their own document. So each
// later document's bookmarks are renamed, and NUMPAGES becomes the page number of a bookmark at the document's end.

// `CODE`, `TARGET_IN_CODE`, `BOOKMARK` and `TARGET_OF_LINK` have two groups: what comes before the wanted text, and
// that text.

/** Matches a field's code: the `REF Total` of `<w:instrText>REF Total` or of `<w:fldSimple w:instr="REF Total"`. */
const CODE = /(<(?:\w+:)?(?:instrText\b[^<>]*>|fldSimple\b[^<>]*:instr="))([^<>]+)/g;
const LETTER = /[\p{L}\p{M}\p{N}_]/u.source;
/** What may come before a bookmark's name in a field's code. */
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
/** Matches the code " NUMPAGES". */
const PAGE_COUNT = /^(\s*)NUMPAGES\b/i;

export class OwnFields {
  /** The names of the bookmarks that a field or a link refers to. */
  private readonly targets: string[];
  private readonly countsPages: boolean;

  /** `stories` are the texts of the template's parts. */
  constructor(stories: readonly string[]) {
    const codes = findAll(stories, CODE);
    const wanted = new Set([...findAll(codes, TARGET_IN_CODE), ...findAll(stories, TARGET_OF_LINK)]);
    this.targets = findAll(stories, BOOKMARK).filter((name) => wanted.has(name));
    this.countsPages = codes.some((code) => PAGE_COUNT.test(code));
  }

  /** The name of the bookmark for a document's last page, if the template counts its pages. `number` counts from 1. */
  lastPageMark(number: number): string | undefined {
    return this.countsPages ? `_Last${number}` : undefined;
  }

  /**
   * Rewrites a filled part of the document with this number. Word's SECTIONPAGES field cannot replace NUMPAGES, since a
   * document may have several sections.
   */
  apply(xml: string, number: number): string {
    const rename = (whole: string, start: string, name: string): string => {
      const isRenamed = number > 1 && this.targets.includes(name);
      return isRenamed ? `${start}_Doc${number}_${this.targets.indexOf(name)}` : whole;
    };
    const rewrite = (_: string, start: string, code: string): string =>
      start + code.replace(TARGET_IN_CODE, rename).replace(PAGE_COUNT, `$1PAGEREF _Last${number}`);

    if (this.targets.length === 0) return this.countsPages ? xml.replace(CODE, rewrite) : xml;
    return xml.replace(CODE, rewrite).replace(BOOKMARK, rename).replace(TARGET_OF_LINK, rename);
  }
}

/** The second group of each match of `pattern`, in all the texts. */
function findAll(texts: readonly string[], pattern: RegExp): string[] {
  return texts.flatMap((text) => Array.from(text.matchAll(pattern), ([, , found = '']) => found));
}
