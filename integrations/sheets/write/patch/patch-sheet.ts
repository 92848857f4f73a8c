import type { NewPart } from '../../../ooxml/pack.js';
import type { Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { Conversion } from '../conversion.js';
import { FILTER_NAME, fixedRange, PRINT_AREA_NAME, type SheetDefinedName } from '../xlsx/defined-names.js';
import { Frame } from './frame.js';
import { RowPatcher } from './patch-rows.js';
import { patchTable } from './patch-table.js';
import { planSheet, type SheetPlan } from './plan-sheet.js';

export interface PatchedSheet {
  sheet: Worksheet;
  /** The part of the worksheet, and then those of its tables. They must be written in this order. */
  parts: NewPart[];
  /** The defined names whose ranges change. */
  names: SheetDefinedName[];
  patcher: RowPatcher;
}

export async function patchSheet(conversion: Conversion, workbook: Workbook): Promise<PatchedSheet> {
  const { reading, added, request } = conversion;
  const sheet = reading.sheet as Worksheet;
  const frame = new Frame(sheet);
  const plan = await planSheet(conversion, workbook, frame);
  const { writer, start, table, widerRange, print } = plan;
  reportPlan(plan, conversion);
  conversion.declaredEnd = table ? table.area.bottom - table.totalsRows : 0;

  const patcher = new RowPatcher(writer, {
    fixedHeight: frame.fixedRowHeight(),
    totalsRow: table?.totalsRows ? table.area.bottom : undefined,
  });
  const filter = table ? undefined : widerRange;
  async function* text(): AsyncGenerator<string> {
    yield* frame.patchHead(writer.room.columns, added.length > 0 ? start + added.length - 1 : 0);
    for await (const rows of conversion.rows()) yield rows.map((row) => patcher.patch(row)).join('');
    conversion.reader.finish();
    yield* frame.patchTail(writer, filter, print.scale);
  }

  const extension = widerRange && {
    area: widerRange,
    headings: added.map(({ heading }) => heading),
    totals: patcher.totals,
  };
  const tables = sheet.tables.flatMap(
    (one) =>
      patchTable(one, one === table ? extension : undefined, request.changes, conversion.changes) ?? [],
  );

  const names: SheetDefinedName[] = [];
  if (filter) names.push({ name: FILTER_NAME, range: fixedRange(filter) });
  if (print.area) names.push({ name: PRINT_AREA_NAME, range: print.area });
  return { sheet, parts: [{ name: sheet.part.name, text }, ...tables], names, patcher };
}

function reportPlan({ start, isOutside, print, printing }: SheetPlan, { added, report }: Conversion): void {
  if (isOutside) report({ kind: 'outside-filter' });
  if (!print.isPrinted) report({ kind: 'not-printed', left: start, right: start + added.length - 1 });
  if (print.scale && printing.scale)
    report({ kind: 'printed-smaller', from: printing.scale, to: print.scale });
}
