import { cellAt } from '../../read/cells/sheet.js';
import type { StoredCell, WorksheetRow } from '../../read/xlsx/stored-row.js';
import { attributeRemover } from '../../../ooxml/xml.js';
import type { CellAmount } from '../../records/read-cell.js';
import { cellAttributes } from './cell-writer.js';
import type { SheetWriter } from './sheet-writer.js';

const withoutSpans = attributeRemover('spans');
const withoutReferenceAndStyle = attributeRemover('r', 's');

/** Rewrites rows. What it does not change keeps its text. */
export class RowPatcher {
  /** Whether any text became a number, which changes what formulas give. */
  hasChangedValues = false;

  constructor(private readonly writer: SheetWriter) {}

  patch(row: WorksheetRow): string {
    const { writer } = this;
    const { amounts, added } = writer.conversion.convert(row);
    const { xml, stored } = row;
    const changes = new Map<number, string>();
    for (const amount of amounts) if (amount) changes.set(amount.column.index, this.patchAmount(row, amount));
    const ours = added.map((cell, place) => {
      const source =
        cell &&
        (cellAt({ number: row.number, cells: stored }, cell.column.source.index) as StoredCell | undefined);
      return cell
        ? writer.added(row, place, cell, source?.style, source !== undefined && staysText(source))
        : '';
    });
    const hasAdded = ours.some(Boolean);

    // `spans` is only a hint, and would no longer be true.
    const tagStart = xml.lastIndexOf('<', row.innerStart - 1);
    let done = hasAdded ? row.innerStart : 0;
    let result = hasAdded ? xml.slice(0, tagStart) + withoutSpans(xml.slice(tagStart, done)) : '';
    let written = 0;
    for (const cell of stored) {
      const place = cell.column - writer.start;
      let text = changes.get(cell.column) ?? this.patchOther(row, cell);
      if (hasAdded && place >= 0) {
        // An empty cell with a style keeps its place, unless one of ours takes it. Each now needs its reference.
        text =
          ours.slice(written, place + 1).join('') +
          (ours[place] ? '' : text || reopen(row, cell, cell.style));
        written = place + 1;
      }
      if (text === '') continue;
      result += xml.slice(done, startOf(row, cell)) + text;
      done = cell.end;
    }
    const end = Math.max(done, stored.at(-1)?.end ?? 0);
    return result + xml.slice(done, end) + ours.slice(written).join('') + xml.slice(end);
  }

  /** Empty where the cell stays as it is. */
  private patchAmount(row: WorksheetRow, amount: CellAmount): string {
    const cell = amount.cell as StoredCell;
    if (cell.number) return reopen(row, cell, this.writer.restyle(row.number, amount, cell.style));
    const number = staysText(cell) ? undefined : this.writer.toNumber(row.number, amount, cell.style);
    this.hasChangedValues ||= number !== undefined;
    return number ?? '';
  }

  /** A formula that has no result yet will give an amount, if it stands in a column of them. */
  private patchOther(row: WorksheetRow, cell: StoredCell): string {
    const { writer } = this;
    writer.pass(cell);
    if (cell.formula === undefined || cell.text !== '' || cell.type === 'str') return '';
    const column = writer.conversion.reader.columnAt(row, cell.column);
    const shown = writer.styles.numberFormat(cell.style);
    if (column && shown.kind === 'plain' && !shown.isScaled)
      return reopen(
        row,
        cell,
        writer.formats.styleFor(
          { column, row: row.number, decimal: '0', power: column.power, shown },
          cell.style,
        ),
      );
    writer.formats.interrupt(cell.column);
    return '';
  }
}

function staysText({ number, formula, isFixed }: StoredCell): boolean {
  return !number && (formula !== undefined || isFixed);
}

function startOf({ xml }: WorksheetRow, cell: StoredCell): number {
  return xml.lastIndexOf('<', cell.innerStart - 1);
}

/** The cell as it was, with its reference and this style. */
function reopen(row: WorksheetRow, cell: StoredCell, style: string | undefined): string {
  const tag = row.xml.slice(startOf(row, cell), cell.innerStart);
  const nameEnd = tag.search(/[\s/>]/);
  return (
    tag.slice(0, nameEnd) +
    cellAttributes({ column: cell.column, row: row.number, style }) +
    withoutReferenceAndStyle(tag.slice(nameEnd)) +
    row.xml.slice(cell.innerStart, cell.end)
  );
}
