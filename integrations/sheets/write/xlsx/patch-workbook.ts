import { writeArea } from '../../read/cells/address.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { Report } from '../../notes.js';
import { type NewPart, pack } from '../../../ooxml/pack.js';
import { readPart, readWholePart } from '../../../ooxml/part-text.js';
import { CONTENT_TYPES, relationshipsPath, resolvePath } from '../../../ooxml/relationships.js';
import { type Part, verify } from '../../../ooxml/unpack.js';
import { damaged } from '../../../ooxml/errors.js';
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
import type { ReadBook } from '../../layout/read-book.js';
import { Conversion, type WriteRequest } from '../added-columns.js';
import { contentType, relationship } from './declarations.js';
import { type PatchedSheet, patchSheet } from './patch-sheet.js';

const BEFORE_CALCULATION = ['sheets', 'functionGroups', 'externalReferences', 'definedNames'];
const MAIN_TYPE = /(?<=application\/)[\w.-]+\.main\+xml/;
const WITH_MACROS = 'vnd.ms-excel.sheet.macroEnabled.main+xml';
const WITHOUT_MACROS = 'vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml';

/** The workbook with the chosen worksheets and the styles changed. Every other part is copied as it is. */
export async function* patchWorkbook(
  workbook: Workbook,
  readings: ReadBook['readings'],
  request: WriteRequest,
  extension: string,
  report: Report,
): AsyncGenerator<Uint8Array> {
  const { file, main, styles, stylesPart } = workbook;
  const sheets = readings.map((reading) =>
    patchSheet(new Conversion(reading, request, reading.report), styles),
  );
  const stylesName = stylesPart?.name ?? resolvePath(main.name, 'styles.xml');
  const declarations = declare(workbook, stylesName, extension);
  // The last two depend on what the worksheets turn out to need, so they come after them.
  const changed: NewPart[] = [
    ...sheets.flatMap(({ parts }) => parts),
    { name: stylesName, text: () => styles.toXml() },
    { name: main.name, text: () => patchMain(workbook, sheets, report) },
  ];
  const names = new Set([...declarations, ...changed].map(({ name }) => name));
  const copied = file.parts.filter(({ name }) => !names.has(name));
  copied.forEach(verify);
  yield* pack([...declarations, ...copied, ...changed]);
}

function patchMain({ main, sheets }: Workbook, patched: PatchedSheet[], report: Report): Iterable<string> {
  const xml = readWholePart(main);
  const root = outline(xml, main.name);
  const edits = patched.flatMap((one) => renameFilter(xml, root, one));
  // A stored total that skipped text is stale once that text is a number.
  if (
    patched.some(({ patcher }) => patcher.hasChangedValues) &&
    sheets.some(({ part }) => holdsFormulas(part))
  ) {
    const [settings, attributes] = [child(root, 'calcPr'), { fullCalcOnLoad: '1' }];
    report({ kind: 'stale-results' });
    edits.push(
      ...(settings
        ? amend(settings, attributes)
        : [insertAfter(root, BEFORE_CALCULATION, element(`${root.prefix}calcPr`, attributes))]),
    );
  }
  return applyEdits(xml, edits);
}

/** The workbook has the range of each sheet's filter too, under a hidden name. */
function renameFilter(xml: string, root: Element, { sheet, filter }: PatchedSheet): Edit[] {
  const name = child(root, 'definedNames')?.children.find(
    ({ attributes }) =>
      attributes.name === '_xlnm._FilterDatabase' && attributes.localSheetId === String(sheet.position),
  );
  if (!name || !filter) return [];
  const range = writeArea(filter).replace(/[A-Z]+|\d+/g, '$$$&');
  const text = xml.slice(name.innerStart, name.innerEnd).replace(/(?<=!)[$A-Z\d:]+$/, () => range);
  return [{ start: name.innerStart, end: name.innerEnd, text }];
}

function holdsFormulas(part: Part): boolean {
  let carried = '';
  for (const piece of readPart(part)) {
    if (/<(\w+:)?f[\s>]/.test(carried + piece)) return true;
    carried = piece.slice(-40);
  }
  return false;
}

/** The lists of parts, where they must change: a template becomes a workbook, and one without styles gets some. */
function declare({ file, main, stylesPart }: Workbook, stylesName: string, extension: string): NewPart[] {
  const change = (name: string, entry: (prefix: string) => string): NewPart => {
    const part = file.find(name);
    if (!part) throw damaged(`${name} is missing`);
    const xml = readWholePart(part).replace(MAIN_TYPE, extension === 'xlsm' ? WITH_MACROS : WITHOUT_MACROS);
    const root = outline(xml, name);
    const isListed = stylesPart !== undefined || xml.includes(`"/${stylesName}"`);
    return {
      name: part.name,
      text: () => applyEdits(xml, isListed ? [] : amend(root, {}, entry(root.prefix))),
    };
  };
  const types = change(CONTENT_TYPES, (prefix) => contentType(stylesName, 'styles', prefix));
  return stylesPart
    ? [types]
    : [
        types,
        change(relationshipsPath(main.name), (prefix) =>
          relationship('inrStyles', 'styles', 'styles.xml', prefix),
        ),
      ];
}
