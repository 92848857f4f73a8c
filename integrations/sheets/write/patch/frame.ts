import { type Area, readArea, writeArea } from '../../read/cells/address.js';
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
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

/** A column's default width is the sheet's `baseColWidth` plus this padding. */
const BASE_WIDTH_PADDING = 0.71;
/** The children of a worksheet that come before a new conditional format, in the order that the schema requires. */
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
/**
 * Matches `formula>ROUND(ABS(B2),2)&gt;=1000<`, the condition of a rule that this library writes. It also matches after
 * another program has saved the file.
 */
const OUR_CONDITION = /formula>ROUND\(ABS\([A-Z]+\d+\),\d+\)(&gt;|>|=)=?[\d.E+]+</;
/** A conditional format with fewer rules than this is not taken for one of this library's. */
const LEAST_OWN_RULES = 8;

/**
 * Reads and patches the XML around a worksheet's rows: the head up to `<sheetData>`, and the tail from `</sheetData>`
 * on.
 */
export class Frame {
  /** The namespace prefix of the worksheet's elements, such as "x:". It is usually empty. */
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

  /** Finds a direct child of the worksheet element. */
  find(name: string): Element | undefined {
    return child(this.root, name);
  }

  /** The sheet's widths as the file has them. */
  readColumns(): Columns {
    const { defaultColWidth, baseColWidth } = this.find('sheetFormatPr')?.attributes ?? {};
    const fromBase = Number(baseColWidth) + BASE_WIDTH_PADDING;
    return new Columns(this.find('cols'), Number(defaultColWidth) || fromBase || USUAL_WIDTH);
  }

  /** The sheet's default row height, if it is fixed. It is `undefined` if rows grow to fit their text. */
  fixedRowHeight(): number | undefined {
    const { customHeight, defaultRowHeight } = this.find('sheetFormatPr')?.attributes ?? {};
    return isTrueAttribute(customHeight) ? Number(defaultRowHeight) : undefined;
  }

  /** The head with these column widths, and with the sheet's declared size extended to `lastColumn`. */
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

  /**
   * The tail with the writer's conditional formats in place of an earlier run's, and with any new filter range and
   * scale.
   */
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

    // The edits count from the start of the head, and are applied to the tail alone.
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
    // Without a `pageSetup`, LibreOffice prints on A4. With one that names no paper, it would switch to Letter.
    const added = element(`${this.prefix}pageSetup`, { paperSize: A4, ...attributes });
    return [insertAfter(this.root, BEFORE_PAGE_SETUP, added)];
  }

  /** Whether an element is a conditional format that an earlier run of this library wrote. */
  private isOurs({ name, children }: Element): boolean {
    return (
      name === 'conditionalFormatting' &&
      children.length >= LEAST_OWN_RULES &&
      children.every(({ start, end }) => OUR_CONDITION.test(this.xml.slice(start, end)))
    );
  }

  /** The largest `priority` among the sheet's conditional rules, including those in Excel's extensions. */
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
