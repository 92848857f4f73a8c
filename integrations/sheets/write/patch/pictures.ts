import { readWholePart } from '../../../ooxml/part-text.js';
import type { Package } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { type Area, MAX_COLUMNS } from '../../read/cells/address.js';
import type { Columns } from '../fit/columns.js';
import { wholeColumns } from './printing.js';

/** Matches the start of `<xdr:twoCellAnchor>`, and of an anchor that has a size in place of its second corner. */
const ANCHOR = /<(?:\w+:)?(?:two|one)CellAnchor[\s>]/;
/** Matches `<xdr:col>3</xdr:col>`. */
const COLUMN = /<(?:\w+:)?col>(\d+)</g;
/** Matches `<xdr:ext cx="914400"`. */
const WIDTH = /<(?:\w+:)?ext\s[^<>]*?cx="(\d+)/;
/** Drawings are measured in English Metric Units. */
const EMUS_A_POINT = 12_700;

/** The columns that a sheet's pictures and charts lie over, each as an area of the sheet's full height. */
export function findPictures(file: Package, sheet: Part, columns: Columns, pointsADigit: number): Area[] {
  const drawings = file
    .relationshipsOf(sheet.name)
    .flatMap(({ type, target }) => (type === 'drawing' && target ? [target] : []));
  const anchors = drawings.flatMap((part) => readWholePart(part).split(ANCHOR).slice(1));
  return anchors.map((anchor) => {
    const [left = 0, secondCorner] = Array.from(anchor.matchAll(COLUMN), ([, column]) => Number(column));
    const width = Number(WIDTH.exec(anchor)?.[1] ?? 0) / EMUS_A_POINT / pointsADigit;
    const right = secondCorner ?? columns.reachOf(left, width);
    return wholeColumns({ left, right: Math.min(right, MAX_COLUMNS - 1) });
  });
}
