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

/** The least that a spreadsheet accepts. */
const BLANK_STYLES =
  `<styleSheet xmlns="${MAIN_NAMESPACE}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const FIRST_CUSTOM_FORMAT = 164;
const LISTS = ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs', 'cellStyles', 'dxfs'];
const withoutFormat = attributeRemover('numFmtId', 'applyNumberFormat');

/** Matches ` wrapText="1"`. */
const KEEPS_TEXT_IN = /\s(wrapText|shrinkToFit)=["'](1|true)/;
/** Matches ` indent="2"`. */
const INDENT = /\sindent=["'](\d+)/;

/** The attributes of a style's `alignment` to set or to drop. Styles are kept by this object, so use one for each kind. */
export type Alignment = Readonly<Attributes>;

type List = 'numFmts' | 'cellXfs' | 'dxfs';

/**
 * A workbook's styles. New ones go at the ends of the lists, so every old index keeps its meaning. Of each old one
 * it holds only numbers, since a workbook that has been pasted into for years may have hundreds of thousands.
 */
export class Styles {
  private readonly root: Element;
  private readonly cellStyles = {
    starts: [] as number[],
    ends: [] as number[],
    formatIds: [] as number[],
    fontIds: [] as number[],
  };
  private readonly fonts: Font[] = [];
  /** The looks of the cell styles that are bold or indented. */
  private readonly looks = new Map<string, CellLook>();
  private readonly codes = new Map<number, string>();
  private readonly formatIds = new Map([[GENERAL.code, 0]]);
  private readonly formats = new Map<number, NumberFormat>();
  /** For each cell style, those that were made from it: by their format's number, or by their alignment. */
  private readonly variants: Map<number | Alignment, string>[] = [];
  /** The conditional styles that set only a number format, by its code. */
  private readonly conditionals = new Map<string, string>();
  private readonly counts: Record<List, number> = { numFmts: 0, cellXfs: 0, dxfs: 0 };
  private readonly added: Record<List, string[]> = { numFmts: [], cellXfs: [], dxfs: [] };
  private nextFormatId = FIRST_CUSTOM_FORMAT;

  constructor(private readonly xml = BLANK_STYLES) {
    this.root = outline(xml, 'the styles', (item, around) => {
      if (around.length === 2) this.record(around[1]?.name, item);
      return around.length === 1 || (around.length === 3 && around[1]?.name === 'dxfs');
    });
    // Cells with no style take the first one, which must not be one of ours.
    if (this.counts.cellXfs === 0) this.added.cellXfs.push(this.tag('xf', { numFmtId: '0' }));
  }

  numberFormat(index = '0'): NumberFormat {
    const id = this.cellStyles.formatIds[Number(index)] ?? 0;
    let format = this.formats.get(id);
    if (!format) this.formats.set(id, (format = readNumberFormat(this.codes.get(id) ?? builtInCode(id))));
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

  /** The index of a cell style like the one given, with another number format: a code, or a built-in one's number. */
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
      this.conditionals.set(code, (index = this.add('dxfs', this.tag('dxf', {}, format))));
    }
    return index;
  }

  toXml(): Iterable<string> {
    const edits = Object.entries(this.added).flatMap(([name, items]): Edit[] => {
      if (items.length === 0) return [];
      const [list, count] = [child(this.root, name), String(this.counts[name as List] + items.length)];
      if (list) return amend(list, { count }, items.join(''));
      const earlier = LISTS.slice(0, LISTS.indexOf(name));
      return [insertAfter(this.root, earlier, this.tag(name, { count }, items.join('')))];
    });
    return applyEdits(this.xml, edits);
  }

  private variantsOf(index: string): Map<number | Alignment, string> {
    return (this.variants[Number(index)] ??= new Map<number | Alignment, string>());
  }

  private addVariant(index: string, key: number | Alignment, xml: string): string {
    const variant = this.add('cellXfs', xml);
    this.variantsOf(index).set(key, variant);
    return variant;
  }

  private reformat(index: string, id: number): string {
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

  private xmlOf(index: string): string {
    const { starts, ends } = this.cellStyles;
    const place = Number(index);
    if (place in starts) return this.xml.slice(starts[place], ends[place]);
    return this.added.cellXfs[place - starts.length] ?? this.tag('xf', {});
  }

  private record(list: string | undefined, item: Element): void {
    if (list === 'fonts') this.fonts.push(readFont(this.xml.slice(item.start, item.end)));
    if (list !== 'numFmts' && list !== 'cellXfs' && list !== 'dxfs') return;
    const index = this.counts[list]++;
    const { numFmtId, formatCode = '' } = (list === 'dxfs' ? child(item, 'numFmt') : item)?.attributes ?? {};
    const id = Number(numFmtId) || 0;
    this.nextFormatId = Math.max(this.nextFormatId, id + 1);
    if (list === 'numFmts') {
      this.codes.set(id, formatCode);
      this.formatIds.set(formatCode, id);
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

  private formatId(code: string): number {
    let id = this.formatIds.get(code);
    if (id === undefined) {
      this.formatIds.set(code, (id = this.nextFormatId++));
      this.added.numFmts.push(this.tag('numFmt', { numFmtId: String(id), formatCode: code }));
    }
    return id;
  }
}
