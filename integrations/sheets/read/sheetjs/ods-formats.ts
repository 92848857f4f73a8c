// Reads the number formats of an .ods file. SheetJS drops most conditions, sections and scaling commas of those, and
// so can lose an amount's Dr or Cr, or show a date as a plain number. So each style is taken out of the XML, and
// SheetJS gets one that only shows the style's name. It then reports that name as the cell's format.
import { type Element, outline } from '../../../ooxml/xml.js';
import { type NumberFormat, REGIONAL_DATE } from '../cells/number-format.js';
import { toSection } from './ods-section.js';
import { readSourceFormat } from './source-formats.js';

/** Matches `<number:date-style style:name="N5">…</number:date-style>`, and captures "date-style". */
const NUMBER_STYLE = /<number:(\w+-style)\s[^<>]*[^/<>]>.{0,5000}?<\/number:\1>/gs;
/** Matches the name of a style that is safe to write back into the XML, such as "N152P0". */
const PLAIN_NAME = /^[\w.-]+$/;
/** The conditions that a code leaves unsaid, for two sections and for three. */
const USUAL_CONDITIONS = ['>=0', '>0;<0'];

interface Style {
  element: Element;
  /** The code of its own section. It may refer to other styles for the sections before that. */
  section: string;
}

export class OdsFormats {
  private readonly styles = new Map<string, Style>();
  private readonly formats = new Map<string, NumberFormat>();

  /** Notes the number styles in a part's XML, and gives the XML for SheetJS to read. */
  takeFrom(xml: string): string {
    return xml.replace(NUMBER_STYLE, (written) => {
      const element = outline(written, 'A number format');
      const name = element.attributes['style:name'] ?? '';
      if (!PLAIN_NAME.test(name)) return written;
      // SheetJS reports a text in quotation marks.
      this.styles.set(`"${name}"`, { element, section: toSection(written, element) });
      return `<number:number-style style:name="${name}"><number:text>${name}</number:text></number:number-style>`;
    });
  }

  /** Gives the format for a code that SheetJS reports. */
  readonly formatOf = (reported: string): NumberFormat => {
    const format = this.formats.get(reported) ?? this.read(reported);
    this.formats.set(reported, format);
    return format;
  };

  private read(reported: string): NumberFormat {
    const style = this.styles.get(reported);
    if (!style) return readSourceFormat(reported);
    return isRegionalDate(style.element) ? REGIONAL_DATE : readSourceFormat(this.codeOf(style));
  }

  /** A style's `map` elements name the earlier sections of its format, each with the condition under which it applies. */
  private codeOf({ element, section }: Style): string {
    const maps = element.children.filter(({ name }) => name === 'map').map(({ attributes }) => attributes);
    const earlier = maps.map(
      (map) => this.styles.get(`"${map['style:apply-style-name'] ?? ''}"`)?.section ?? '',
    );

    // The last section for numbers takes all that are left, and needs no condition. A section for text may follow it.
    const conditional = element.name === 'text-style' ? maps.slice(0, -1) : maps;
    const conditions = conditional.map((map) => (map['style:condition'] ?? '').replace('value()', ''));
    const stated = USUAL_CONDITIONS.includes(conditions.join(';')) ? [] : conditions;
    const withConditions = earlier.map((code, index) => (stated[index] ? `[${stated[index]}]${code}` : code));
    return [...withConditions, section].join(';') || 'General';
  }
}

/** Whether a style is a day, a month and a year in figures, whose order follows the reader's region. */
function isRegionalDate({ attributes, children }: Element): boolean {
  const pieces = children.filter(({ name }) => name !== 'text');
  const names = pieces.map(({ name }) => name).sort();
  const hasMonthName = pieces.some((piece) => piece.attributes['number:textual'] === 'true');
  return (
    attributes['number:automatic-order'] === 'true' && names.join() === 'day,month,year' && !hasMonthName
  );
}
