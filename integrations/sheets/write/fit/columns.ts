import { MAX_COLUMNS } from '../../read/cells/address.js';
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import { type Attributes, type Element, element } from '../../../ooxml/xml.js';

/** The default width of a column. Like all widths here, it is counted in digits of the workbook's font. */
export const USUAL_WIDTH = 9.14;
/** The widest column that Excel allows. */
const MAX_WIDTH = 255;

/** The widths of a worksheet's columns. A `col` element may cover several columns, but here each is held separately. */
export class Columns {
  /** For each column, the attributes of its `col` element. */
  private readonly settings = new Array<Attributes | undefined>(MAX_COLUMNS).fill(undefined);
  /** The same widths as numbers, for speed, since they are looked up for every cell. 0 means the default width. */
  private readonly widths = new Float64Array(MAX_COLUMNS);

  /** `list` is the worksheet's `cols` element. */
  constructor(
    list?: Element,
    private readonly usualWidth = USUAL_WIDTH,
  ) {
    for (const { attributes } of list?.children ?? []) {
      // `min` and `max` count from 1, and are both inclusive.
      const start = Number(attributes.min) - 1;
      const end = Number(attributes.max);
      this.settings.fill(attributes, start, end);
      this.widths.fill(Number(attributes.width), start, end);
    }
  }

  isHidden(column: number): boolean {
    const { hidden, width } = this.settings[column] ?? {};
    return isTrueAttribute(hidden) || Number(width) === 0;
  }

  hasOwnWidth(column: number): boolean {
    return Boolean(this.widths[column]);
  }

  /** For a hidden column, this is the width that it would have if it were shown. */
  widthOf(column: number): number {
    return this.widths[column] || this.usualWidth;
  }

  /** The total width of the columns from `left` to `right`, without the hidden ones. */
  shownWidth(left: number, right = left): number {
    let width = 0;
    for (let column = left; column <= right; column++)
      if (!this.isHidden(column)) width += this.widthOf(column);
    return width;
  }

  /** The last column that something of this width covers, from `left` on. */
  reachOf(left: number, width: number): number {
    let right = left;
    let covered = this.shownWidth(left);
    while (covered < width && right < MAX_COLUMNS - 1) {
      right++;
      covered += this.shownWidth(right);
    }
    return right;
  }

  /** The width is rounded up to two decimals. */
  set(column: number, width: number, isHidden = this.isHidden(column)): void {
    this.widths[column] = Math.min(Math.ceil(width * 100) / 100, MAX_WIDTH);
    this.settings[column] = {
      ...this.settings[column],
      width: String(this.widths[column]),
      customWidth: '1',
      hidden: isHidden ? '1' : undefined,
    };
  }

  widen(column: number, least: number): void {
    if (least > this.widthOf(column)) this.set(column, least);
  }

  /**
   * The `cols` element, in which neighbours that share their settings are joined again. It is `''` if no column has
   * settings, since an empty `cols` is not allowed.
   */
  toXml(prefix = ''): string {
    let spans = '';
    let min = 1;
    this.settings.forEach((attributes, index) => {
      if (attributes === this.settings[index + 1]) return;
      if (attributes)
        spans += element(`${prefix}col`, { ...attributes, min: String(min), max: String(index + 1) });
      min = index + 2;
    });
    return spans === '' ? '' : element(`${prefix}cols`, {}, spans);
  }
}
