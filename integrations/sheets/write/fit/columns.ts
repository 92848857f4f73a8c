import { MAX_COLUMNS } from '../../read/cells/address.js';
import { type Attributes, type Element, element } from '../../../ooxml/xml.js';

/** Of a column that has none of its own, in digits. */
export const USUAL_WIDTH = 9.14;
const MAX_WIDTH = 255;

/** The widths of a worksheet's columns. One `col` element may describe several, so they are held one by one. */
export class Columns {
  private readonly settings = new Array<Attributes | undefined>(MAX_COLUMNS).fill(undefined);
  /** The same widths as numbers, since every cell asks for its own. 0 stands for the usual one. */
  private readonly widths = new Float64Array(MAX_COLUMNS);

  /** `list` is the worksheet's `cols` element. */
  constructor(
    list?: Element,
    private readonly usualWidth = USUAL_WIDTH,
  ) {
    for (const { attributes } of list?.children ?? []) {
      const [start, end] = [Number(attributes.min) - 1, Number(attributes.max)];
      this.settings.fill(attributes, start, end);
      this.widths.fill(Number(attributes.width), start, end);
    }
  }

  isHidden(column: number): boolean {
    const { hidden, width } = this.settings[column] ?? {};
    return hidden === '1' || hidden === 'true' || Number(width) === 0;
  }

  hasOwnWidth(column: number): boolean {
    return Boolean(this.widths[column]);
  }

  /** A hidden column has the width that it would show with. */
  widthOf(column: number): number {
    return this.widths[column] || this.usualWidth;
  }

  /** What these columns take on paper. */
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
    while (covered < width && right < MAX_COLUMNS - 1) covered += this.shownWidth(++right);
    return right;
  }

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

  /** Neighbours that share their settings are joined again. A list without columns is not allowed. */
  toXml(prefix = ''): string {
    let spans = '';
    let min = 1;
    this.settings.forEach((attributes, index) => {
      if (attributes === this.settings[index + 1]) return;
      if (attributes)
        spans += element(`${prefix}col`, { ...attributes, min: String(min), max: String(index + 1) });
      min = index + 2;
    });
    return spans && element(`${prefix}cols`, {}, spans);
  }
}
