import { builtInCode } from '../cells/built-in-formats.js';
import { GENERAL, type NumberFormat } from '../cells/number-format.js';
import { readNumberFormat } from '../cells/read-format.js';
import type { CellLook } from '../cells/sheet.js';
import {
  amend,
  applyEdits,
  type Attributes,
  attributeRemover,
  child,
  type Edit,
  type Element,
  element,
  insertAfter,
  outline,
} from '../../../ooxml/xml.js';
import { type Font, readFont, USUAL_FONT } from './font.js';

export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** The smallest style sheet that a spreadsheet accepts, for a workbook that has none. */
const BLANK_STYLES =
  `<styleSheet xmlns="${MAIN_NAMESPACE}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** Lower ids are reserved for the built-in number formats. */
const FIRST_CUSTOM_FORMAT = 164;
/** The lists of a style sheet, in the order that the schema requires. */
const LISTS = ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs', 'cellStyles', 'dxfs'];
const withoutFormat = attributeRemover('numFmtId', 'applyNumberFormat');

/** Matches ` wrapText="1"`. */
const KEEPS_TEXT_IN = /\s(wrapText|shrinkToFit)=["'](1|true)/;
/** Matches ` indent="2"`. */
const INDENT = /\sindent=["'](\d+)/;

/**
 * The attributes to set on a style's `alignment`; `undefined` drops one. Styles are cached by the identity of this
 * object, so pass a constant.
 */
export type Alignment = Readonly<Attributes>;

/** The lists that can grow: number formats, cell styles, and the styles of conditional formats. */
type List = 'numFmts' | 'cellXfs' | 'dxfs';

/**
 * A workbook's styles. New styles are added at the ends of the lists, so every existing index keeps its meaning.
 *
 * A workbook that has been pasted into for years may have hundreds of thousands of cell styles. So only a few numbers
 * are kept for each, and its XML is parsed again when needed.
 */
export class Styles {
  private readonly root: Element;
  /** For each of the file's own cell styles, by index: its offsets in the XML, its number format and its font. */
  private readonly cellStyles = {
    starts: [] as number[],
    ends: [] as number[],
    formatIds: [] as number[],
    fontIds: [] as number[],
  };
  private readonly fonts: Font[] = [];
  /** The looks of the cell styles that are bold or indented. */
  private readonly looks = new Map<string, CellLook>();
  private readonly codesById = new Map<number, string>();
  private readonly idsByCode = new Map([[GENERAL.code, 0]]);
  private readonly formatsById = new Map<number, NumberFormat>();
  /** For each cell style, the styles that were derived from it, keyed by their new format's id or their new alignment. */
  private readonly variants: Map<number | Alignment, string>[] = [];
  /** The indexes of the conditional styles that set only a number format, by the format's code. */
  private readonly conditionals = new Map<string, string>();
  /** How many items each list had in the file. */
  private readonly counts: Record<List, number> = { numFmts: 0, cellXfs: 0, dxfs: 0 };
  /** The XML of the items that have been added to each list. */
  private readonly added: Record<List, string[]> = { numFmts: [], cellXfs: [], dxfs: [] };
  private nextFormatId = FIRST_CUSTOM_FORMAT;

  constructor(private readonly xml = BLANK_STYLES) {
    this.root = outline(xml, 'the styles', (item, ancestors) => {
      // The root holds the lists, and each list holds its items.
      const list = ancestors[1]?.name;
      if (ancestors.length === 2) this.record(list, item);
      // Keep only the lists themselves, and the children of conditional styles, which `record` looks at.
      return ancestors.length === 1 || (ancestors.length === 3 && list === 'dxfs');
    });
    // Cells without a style use the first one, so it must be a plain style and not one that is added later.
    if (this.counts.cellXfs === 0) this.added.cellXfs.push(this.tag('xf', { numFmtId: '0' }));
  }

  numberFormat(index = '0'): NumberFormat {
    const id = this.cellStyles.formatIds[Number(index)] ?? 0;
    let format = this.formatsById.get(id);
    if (!format) {
      format = readNumberFormat(this.codesById.get(id) ?? builtInCode(id));
      this.formatsById.set(id, format);
    }
    return format;
  }

  look(index = '0'): CellLook | undefined {
    return this.looks.get(index);
  }

  /** Whether text in one of the file's own cell styles stays within its cell, by wrapping or shrinking. */
  keepsTextIn(index = '0'): boolean {
    return KEEPS_TEXT_IN.test(this.xmlOf(index));
  }

  /** The attributes of a cell style's alignment. */
  alignment(index = '0'): Alignment {
    return child(outline(this.xmlOf(index), 'the styles'), 'alignment')?.attributes ?? {};
  }

  /** The font of one of the file's own cell styles. */
  font(index = '0'): Font {
    return this.fonts[this.cellStyles.fontIds[Number(index)] ?? 0] ?? USUAL_FONT;
  }

  /** The font in whose digits the widths of columns are counted. */
  get baseFont(): Font {
    return this.fonts[0] ?? USUAL_FONT;
  }

  /** How many number formats of its own the workbook had, and how many have been added. */
  get formatCounts(): { old: number; added: number } {
    return { old: this.counts.numFmts, added: this.added.numFmts.length };
  }

  /**
   * The index of a cell style like the given one, but with another number format: a code, or the id of a built-in
   * format.
   */
  withFormat(given: string | undefined, format: string | number): string {
    const index = given ?? '0';
    const id = typeof format === 'number' ? format : this.formatId(format);
    if (this.cellStyles.formatIds[Number(index)] === id) return index;
    return this.variantsOf(index).get(id) ?? this.addVariant(index, id, this.reformat(index, id));
  }

  /** The index of a cell style like the one given, with these parts of its alignment changed. */
  withAlignment(given: string | undefined, alignment: Alignment): string {
    const index = given ?? '0';
    return (
      this.variantsOf(index).get(alignment) ??
      this.addVariant(index, alignment, this.realign(index, alignment))
    );
  }

  /** The index of a conditional style that sets only the number format. */
  conditional(code: string): string {
    let index = this.conditionals.get(code);
    if (index === undefined) {
      const format = this.tag('numFmt', { numFmtId: String(this.formatId(code)), formatCode: code });
      index = this.add('dxfs', this.tag('dxf', {}, format));
      this.conditionals.set(code, index);
    }
    return index;
  }

  toXml(): Iterable<string> {
    const edits = Object.entries(this.added).flatMap(([name, items]): Edit[] => {
      if (items.length === 0) return [];
      const list = child(this.root, name);
      const count = String(this.counts[name as List] + items.length);
      if (list) return amend(list, { count }, items.join(''));
      const earlier = LISTS.slice(0, LISTS.indexOf(name));
      return [insertAfter(this.root, earlier, this.tag(name, { count }, items.join('')))];
    });
    return applyEdits(this.xml, edits);
  }

  private variantsOf(index: string): Map<number | Alignment, string> {
    const position = Number(index);
    this.variants[position] ??= new Map<number | Alignment, string>();
    return this.variants[position];
  }

  private addVariant(index: string, key: number | Alignment, xml: string): string {
    const variant = this.add('cellXfs', xml);
    this.variantsOf(index).set(key, variant);
    return variant;
  }

  private reformat(index: string, id: number): string {
    // The new attributes go just after the tag's name.
    return withoutFormat(this.xmlOf(index)).replace(/(?=[\s/>])/, ` numFmtId="${id}" applyNumberFormat="1"`);
  }

  private realign(index: string, alignment: Alignment): string {
    const xml = this.xmlOf(index);
    const style = outline(xml, 'the styles');
    const old = child(style, 'alignment');
    const others = style.children.filter((one) => one !== old).map(({ start, end }) => xml.slice(start, end));
    const changed = this.tag('alignment', { ...old?.attributes, ...alignment });
    return this.tag('xf', { ...style.attributes, applyAlignment: '1' }, changed + others.join(''));
  }

  /** The XML of a cell style, whether it is the file's own or an added one. */
  private xmlOf(index: string): string {
    const { starts, ends } = this.cellStyles;
    const position = Number(index);
    if (position in starts) return this.xml.slice(starts[position], ends[position]);
    return this.added.cellXfs[position - starts.length] ?? this.tag('xf', {});
  }

  /** Notes what is needed later of one item of a list. */
  private record(list: string | undefined, item: Element): void {
    if (list === 'fonts') this.fonts.push(readFont(this.xml.slice(item.start, item.end)));
    if (list !== 'numFmts' && list !== 'cellXfs' && list !== 'dxfs') return;

    const index = this.counts[list];
    this.counts[list]++;
    const withFormatId = list === 'dxfs' ? child(item, 'numFmt') : item;
    const { numFmtId, formatCode = '' } = withFormatId?.attributes ?? {};
    const id = Number(numFmtId) || 0;
    this.nextFormatId = Math.max(this.nextFormatId, id + 1);

    if (list === 'numFmts') {
      this.codesById.set(id, formatCode);
      this.idsByCode.set(formatCode, id);
    } else if (list === 'cellXfs') {
      this.cellStyles.starts.push(item.start);
      this.cellStyles.ends.push(item.end);
      this.cellStyles.formatIds.push(id);
      this.cellStyles.fontIds.push(Number(item.attributes.fontId) || 0);
      this.recordLook(index, item);
    } else if (formatCode && item.children.length === 1) this.conditionals.set(formatCode, String(index));
  }

  private recordLook(index: number, { start, end }: Element): void {
    const { isBold } = this.font(String(index));
    const indent = Number(INDENT.exec(this.xml.slice(start, end))?.[1] ?? 0);
    if (isBold || indent > 0) this.looks.set(String(index), { isBold, indent });
  }

  private tag(name: string, attributes: Attributes, content?: string): string {
    return element(this.root.prefix + name, attributes, content);
  }

  /** Gives the new style's index. */
  private add(list: 'cellXfs' | 'dxfs', xml: string): string {
    this.added[list].push(xml);
    return String(this.counts[list] + this.added[list].length - 1);
  }

  /** The id of the number format with this code, which is added if the workbook lacks it. */
  private formatId(code: string): number {
    let id = this.idsByCode.get(code);
    if (id === undefined) {
      id = this.nextFormatId;
      this.nextFormatId++;
      this.idsByCode.set(code, id);
      this.added.numFmts.push(this.tag('numFmt', { numFmtId: String(id), formatCode: code }));
    }
    return id;
  }
}
