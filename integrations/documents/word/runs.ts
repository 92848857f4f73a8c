// Writes a value into a run, which is Word's element for a stretch of text with one formatting.
import { child, type Element, escapeXml } from '../../ooxml/xml.js';
import { isRightToLeft, keepDirection, splitAtComplexScripts } from '../scripts.js';
import { inSchemaOrder, type Markup, type Property, propertiesOf } from './markup.js';

/** Matches a character that XML forbids, such as most control characters. */
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** The order of a run's properties in the schema. */
const PROPERTY_ORDER =
  `rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid vanish
  webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang
  eastAsianLayout specVanish oMath`.split(/\s+/);
/** Bold, italic and size. Text in a complex script ignores these, and follows their twins `bCs`, `iCs` and `szCs`. */
const HAS_COMPLEX_TWIN = ['b', 'i', 'sz'];

/** Removes the characters that XML forbids. A vertical tab becomes a line break. */
export function withoutForbidden(text: string): string {
  return text.replace(/\v/g, '\n').replace(NOT_IN_XML, '');
}

/** Whether these elements hold a tracked deletion, or text that has been moved elsewhere. */
export function isDeleted(ancestors: readonly Element[]): boolean {
  return ancestors.some(({ name }) => name === 'del' || name === 'moveFrom');
}

/** Writes within one text element of a template. `path` leads from the root to that element. */
export class RunWriter {
  /** The XML that opens and closes the text element. */
  readonly openText: string;
  readonly closeText: string;
  /** The XML that opens and closes the run together with its text element. */
  readonly openRun: string;
  readonly closeRun: string;
  private readonly runProperties: Element | undefined;
  private readonly properties: Property[];
  private readonly isAmongRightToLeft: boolean;

  constructor(
    xml: string,
    path: readonly Element[],
    private readonly markup: Markup,
  ) {
    const { prefix } = markup;
    const { name } = path.at(-1) as Element;
    const paragraph = path.findLast((one) => one.name === 'p');
    this.runProperties = child(path.at(-2), 'rPr');
    this.properties = propertiesOf(xml, this.runProperties);

    const direction = child(child(paragraph, 'pPr'), 'bidi');
    const isRightToLeftParagraph =
      direction !== undefined && !['0', 'false'].includes(markup.get(direction, 'val') ?? '');
    this.isAmongRightToLeft =
      isRightToLeftParagraph || isRightToLeft(xml.slice(paragraph?.start, paragraph?.end));

    this.openText = `<${prefix}${name} xml:space="preserve">`;
    this.closeText = `</${prefix}${name}>`;
    this.openRun = this.openRunWith(this.properties.map(([, one]) => one).join(''));
    this.closeRun = `${this.closeText}</${prefix}r>`;
  }

  /**
   * Turns a value into XML. Word takes a script's font and direction from the run, so Hindi or Urdu gets a run of its
   * own.
   */
  readonly write = (value: string): string => {
    const pieces = splitAtComplexScripts(keepDirection(withoutForbidden(value), this.isAmongRightToLeft));
    return pieces
      .map((text, index) => (index % 2 === 0 ? this.writeLines(text) : this.writeComplex(text)))
      .join('');
  };

  /** Word shows a line break or a tab only as an element of its own. */
  private writeLines(text: string): string {
    const writeBreak = (sign: string): string =>
      this.closeText + this.markup.write(sign === '\t' ? 'tab' : 'br') + this.openText;
    const pieces = text.split(/(\r\n?|\n|\t)/);
    return pieces.map((piece, index) => (index % 2 === 0 ? escapeXml(piece) : writeBreak(piece))).join('');
  }

  /** Closes the current run, writes the text in a run marked as complex script, and opens the first run again. */
  private writeComplex(text: string): string {
    const { markup } = this;
    const properties = new Map(this.properties);
    for (const name of HAS_COMPLEX_TWIN) {
      const own = child(this.runProperties, name);
      const twin = `${name}Cs`;
      if (own && !properties.has(twin))
        properties.set(twin, markup.write(twin, { val: markup.get(own, 'val') }));
    }
    properties.set('cs', markup.write('cs'));
    if (isRightToLeft(text)) properties.set('rtl', markup.write('rtl'));
    const openOwnRun = this.openRunWith(inSchemaOrder([...properties], PROPERTY_ORDER));
    return this.closeRun + openOwnRun + escapeXml(text) + this.closeRun + this.openRun;
  }

  private openRunWith(properties: string): string {
    const { markup } = this;
    const runProperties = properties === '' ? '' : markup.write('rPr', {}, properties);
    return `<${markup.prefix}r>${runProperties}${this.openText}`;
  }
}
