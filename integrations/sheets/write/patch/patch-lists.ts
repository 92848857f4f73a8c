// Patches the content types and the relationships of a workbook. A template (.xltx) becomes a workbook, a workbook
// without a styles part gets one, and a dropped part is no longer listed.
import { damaged } from '../../../ooxml/errors.js';
import type { NewPart } from '../../../ooxml/pack.js';
import { readWholePart } from '../../../ooxml/part-text.js';
import { CONTENT_TYPES, relationshipsPath, resolvePath } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { amend, applyEdits, type Element, outline } from '../../../ooxml/xml.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import { contentType, relationship } from '../xlsx/part-lists.js';

/** Matches the main part's content type after "application/", such as the two below. */
const MAIN_TYPE = /(?<=application\/)[\w.-]+\.main\+xml/;
const WITH_MACROS = 'vnd.ms-excel.sheet.macroEnabled.main+xml';
const WITHOUT_MACROS = 'vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml';

/** Gives the lists that must change. `dropped` is a part that the workbook will no longer have. */
export function patchLists(
  { file, main, stylesPart }: Workbook,
  stylesName: string,
  extension: string,
  dropped: Part | undefined,
): NewPart[] {
  function listsDroppedPart({ attributes: { PartName, Target } }: Element): boolean {
    return dropped !== undefined && file.find(resolvePath(main.name, PartName ?? Target ?? '')) === dropped;
  }

  // `stylesEntry` gives the XML that lists the styles part, in case it must be added.
  function patchList(name: string, stylesEntry: (prefix: string) => string): NewPart {
    const part = file.find(name);
    if (!part) throw damaged(`${name} is missing`);
    const xml = readWholePart(part).replace(MAIN_TYPE, extension === 'xlsm' ? WITH_MACROS : WITHOUT_MACROS);
    const root = outline(xml, name);

    const listsStyles = stylesPart !== undefined || xml.includes(`"/${stylesName}"`);
    const stale = root.children.filter(listsDroppedPart);
    const edits = [
      ...(listsStyles ? [] : amend(root, {}, stylesEntry(root.prefix))),
      ...stale.map(({ start, end }) => ({ start, end, text: '' })),
    ];
    return { name: part.name, text: () => applyEdits(xml, edits) };
  }

  const types = patchList(CONTENT_TYPES, (prefix) => contentType(stylesName, 'styles', prefix));
  if (stylesPart && !dropped) return [types];
  return [
    types,
    patchList(relationshipsPath(main.name), (prefix) =>
      relationship('inrStyles', 'styles', 'styles.xml', prefix),
    ),
  ];
}
