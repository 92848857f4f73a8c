import { type NewPart, pack } from '../../../ooxml/pack.js';
import { resolvePath } from '../../../ooxml/relationships.js';
import { verify } from '../../../ooxml/unpack.js';
import type { ReadBook } from '../../layout/read-book.js';
import type { Report } from '../../notes.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import { Conversion, type WriteRequest } from '../conversion.js';
import { checkFormatCount } from '../xlsx/format-count.js';
import { patchFormulas } from './patch-formulas.js';
import { patchLists } from './patch-lists.js';
import { patchMain } from './patch-main.js';
import { type PatchedSheet, patchSheet } from './patch-sheet.js';

/** The workbook with the chosen worksheets and the styles changed. Every other part is copied as it is. */
export async function* patchWorkbook(
  workbook: Workbook,
  readings: ReadBook['readings'],
  request: WriteRequest,
  extension: string,
  report: Report,
): AsyncGenerator<Uint8Array> {
  const { file, main, styles, stylesPart } = workbook;
  const { changes } = request;
  const sheets: PatchedSheet[] = [];
  for (const reading of readings)
    sheets.push(await patchSheet(new Conversion(reading, request, reading.report), workbook));
  const others = workbook.sheets.filter(({ part }) => !sheets.some(({ sheet }) => sheet.part === part));

  // This part lists the cells that have formulas, which changes may remove. Excel reports a wrong list as damage, but
  // rebuilds a missing one, so the part is dropped.
  const calcChain =
    changes && file.relationshipsOf(main.name).find(({ type }) => type === 'calcChain')?.target;
  const stylesName = stylesPart?.name ?? resolvePath(main.name, 'styles.xml');
  const lists = patchLists(workbook, stylesName, extension, calcChain);

  function writeStyles(): Iterable<string> {
    checkFormatCount(styles, report);
    return styles.toXml();
  }

  // The styles and the main part come last, since they depend on what writing the worksheets finds.
  const changed: NewPart[] = [
    ...sheets.flatMap(({ parts }) => parts),
    ...(changes ? others.flatMap((sheet) => patchFormulas(sheet, changes)) : []),
    { name: stylesName, text: writeStyles },
    { name: main.name, text: () => patchMain(workbook, sheets, changes, report) },
  ];
  const names = new Set([...lists, ...changed].map(({ name }) => name));
  const copied = file.parts.filter((part) => !names.has(part.name) && part !== calcChain);
  copied.forEach(verify);
  yield* pack([...lists, ...copied, ...changed]);
}
