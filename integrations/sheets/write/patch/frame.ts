import { type Area, readArea, writeArea } from '../../read/cells/address.js';
import {
  amend,
  applyEdits,
  child,
  type Edit,
  type Element,
  element,
  insertAfter,
  outline,
} from '../../../ooxml/xml.js';
import type { Part } from '../../../ooxml/unpack.js';
import { Columns, USUAL_WIDTH } from '../fit/columns.js';
import { A4 } from '../fit/paper.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';

/** What a column of the usual width has beyond its count of digits. */
const BASE_WIDTH_PADDING = 0.71;
/** The schema's order, up to the conditional formats. */
export const BEFORE_CONDITIONAL_FORMATS =
  `sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter sortState
  dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting`.split(/\s+/);
const BEFORE_PAGE_SETUP = [
  ...BEFORE_CONDITIONAL_FORMATS,
  'dataValidations',
  'hyperlinks',
  'printOptions',
  'pageMargins',
];
/** Matches `formula>ROUND(ABS(B2),2)&gt;=1000<`: the condition of one of our rules, also as another program saves it. */
const OUR_CONDITION = /formula>ROUND\(ABS\([A-Z]+\d+\),\d+\)(&gt;|>|=)=?[\d.E+]+</;
const LEAST_OWN_RULES = 8;

/** A worksheet without its rows: the head up to `<sheetData>`, and the tail from its end tag. */
export class Frame {
  readonly prefix: string;
  readonly merges: Area[];
  readonly filter: Area | undefined;
  private readonly root: Element;
  private readonly head: string;
  private readonly xml: string;

  /** The sheet's rows must have been read. */
  constructor({ frame: { head, tail }, part }: { frame: { head: string; tail: string }; part: Part }) {
    this.head = head;
    this.xml = head + tail;
    this.root = outline(this.xml, part.name);
    this.prefix = child(this.root, 'sheetData')?.prefix ?? '';
    this.merges = (child(this.root, 'mergeCells')?.children ?? []).flatMap(
      ({ attributes }) => readArea(attributes.ref) ?? [],
    );
    this.filter = readArea(child(this.root, 'autoFilter')?.attributes.ref);
  }

  /** An element that stands directly in the worksheet. */
  find(name: string): Element | undefined {
    return child(this.root, name);
  }

  /** The sheet's widths as the file has them. */
  readColumns(): Columns {
    const { defaultColWidth, baseColWidth } = this.find('sheetFormatPr')?.attributes ?? {};
    const fromBase = Number(baseColWidth) + BASE_WIDTH_PADDING;
    return new Columns(this.find('cols'), Number(defaultColWidth) || fromBase || USUAL_WIDTH);
  }

  /** The height of a row that states none, where the sheet does not fit such rows to their text. */
  fixedRowHeight(): number | undefined {
    const { customHeight, defaultRowHeight } = this.find('sheetFormatPr')?.attributes ?? {};
    return customHeight === '1' || customHeight === 'true' ? Number(defaultRowHeight) : undefined;
  }

  /** The head, with these widths. The sheet now reaches at least to `lastColumn`. */
  patchHead(columns: Columns, lastColumn: number): Iterable<string> {
    const list = this.find('cols');
    const start = list?.start ?? this.find('sheetData')?.start ?? 0;
    const edits = [{ start, end: list?.end ?? start, text: columns.toXml(this.prefix) }];
    const dimension = child(this.root, 'dimension');
    const area = readArea(dimension?.attributes.ref);
    if (dimension && area)
      edits.push(
        ...amend(dimension, { ref: writeArea({ ...area, right: Math.max(area.right, lastColumn) }) }),
      );
    return applyEdits(this.head, edits);
  }

  /** The tail, with the writer's conditional formats in place of an earlier run's. */
  patchTail(writer: SheetWriter, filter: Area | undefined, printScale: number | undefined): Iterable<string> {
    const rules = writer.formats.toXml(this.prefix, this.lastPriority(), writer.conversion.report);
    const replaced = this.root.children.filter(
      (block) => this.isOurs(block) && areasOf(block).some((area) => writer.formats.touches(area)),
    );
    const oldFilter = this.find('autoFilter');
    const edits = [
      ...(oldFilter && filter ? amend(oldFilter, { ref: writeArea(filter) }) : []),
      ...replaced.map(({ start, end }) => ({ start, end, text: '' })),
      insertAfter(this.root, BEFORE_CONDITIONAL_FORMATS, rules),
      ...(printScale === undefined ? [] : this.setScale(printScale)),
    ];
    const { length } = this.head;
    return applyEdits(
      this.xml.slice(length),
      edits.map(({ start, end, text }) => ({ start: start - length, end: end - length, text })),
    );
  }

  private setScale(percent: number): Edit[] {
    const setup = this.find('pageSetup');
    const attributes = { scale: String(percent), usePrinterDefaults: undefined };
    if (setup) return amend(setup, attributes);
    // Settings that name no paper make LibreOffice take Letter, where without any it takes A4.
    const added = element(`${this.prefix}pageSetup`, { paperSize: A4, ...attributes });
    return [insertAfter(this.root, BEFORE_PAGE_SETUP, added)];
  }

  private isOurs({ name, children }: Element): boolean {
    return (
      name === 'conditionalFormatting' &&
      children.length >= LEAST_OWN_RULES &&
      children.every(({ start, end }) => OUR_CONDITION.test(this.xml.slice(start, end)))
    );
  }

  /** The rank of the sheet's last conditional rule, those of Excel's extensions included. */
  lastPriority(): number {
    let last = 0;
    for (const [, priority] of this.xml.matchAll(/\spriority=["'](\d{1,9})/g))
      last = Math.max(last, Number(priority));
    return last;
  }
}

function areasOf({ attributes: { sqref = '' } }: Element): Area[] {
  return sqref.split(' ').flatMap((reference) => readArea(reference) ?? []);
}
