// The parts that list a workbook's others. A template becomes a workbook, and one without styles gets some.
import { damaged } from '../../../ooxml/errors.js';
import type { NewPart } from '../../../ooxml/pack.js';
import { readWholePart } from '../../../ooxml/part-text.js';
import { CONTENT_TYPES, relationshipsPath, resolvePath } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { amend, applyEdits, outline } from '../../../ooxml/xml.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import { contentType, relationship } from '../xlsx/part-lists.js';

const MAIN_TYPE = /(?<=application\/)[\w.-]+\.main\+xml/;
const WITH_MACROS = 'vnd.ms-excel.sheet.macroEnabled.main+xml';
const WITHOUT_MACROS = 'vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml';

/** The lists that must change. `dropped` is a part that the workbook will no longer have. */
export function patchLists(
  { file, main, stylesPart }: Workbook,
  stylesName: string,
  extension: string,
  dropped: Part | undefined,
): NewPart[] {
  function change(name: string, stylesEntry: (prefix: string) => string): NewPart {
    const part = file.find(name);
    if (!part) throw damaged(`${name} is missing`);
    const xml = readWholePart(part).replace(MAIN_TYPE, extension === 'xlsm' ? WITH_MACROS : WITHOUT_MACROS);
    const root = outline(xml, name);
    const isListed = stylesPart !== undefined || xml.includes(`"/${stylesName}"`);
    const stale = root.children.filter(
      ({ attributes: { PartName, Target } }) =>
        dropped && file.find(resolvePath(main.name, PartName ?? Target ?? '')) === dropped,
    );
    const edits = [
      ...(isListed ? [] : amend(root, {}, stylesEntry(root.prefix))),
      ...stale.map(({ start, end }) => ({ start, end, text: '' })),
    ];
    return { name: part.name, text: () => applyEdits(xml, edits) };
  }
  const types = change(CONTENT_TYPES, (prefix) => contentType(stylesName, 'styles', prefix));
  if (stylesPart && !dropped) return [types];
  return [
    types,
    change(relationshipsPath(main.name), (prefix) =>
      relationship('inrStyles', 'styles', 'styles.xml', prefix),
    ),
  ];
}
