// What Excel calls damage, as far as its documentation and its users tell. It shares no code with the writer.
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { parseXml, within } from './xml-tree.js';

const SHEET_ORDER =
  `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
  autoFilter sortState customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks printOptions
  pageMargins pageSetup headerFooter rowBreaks colBreaks ignoredErrors drawing legacyDrawing tableParts extLst`.split(
    /\s+/,
  );
const NEVER_EMPTY = [
  'mergeCells',
  'dataValidations',
  'hyperlinks',
  'rowBreaks',
  'conditionalFormatting',
  'definedNames',
];

function toArea(ref) {
  const corners = ref.split(':').map((cell) => /^([A-Z]+)(\d+)$/.exec(cell));
  const column = (letters) =>
    [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0);
  const [first, last] = [corners[0], corners.at(-1)];
  return { left: column(first[1]), top: Number(first[2]), right: column(last[1]), bottom: Number(last[2]) };
}

const overlap = (a, b) => a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);
const named = (root, wanted) => within(root).filter(({ name }) => name.replace(/^\w+:/, '') === wanted);

export function excelFaults(bytes) {
  const files = unzipSync(bytes);
  const trees = new Map(
    Object.keys(files)
      .filter((name) => /\.(xml|rels)$/.test(name))
      .map((name) => [name, parseXml(strFromU8(files[name]))]),
  );
  const ofKind = (kind) => [...trees.values()].filter(({ name }) => name.replace(/^\w+:/, '') === kind);
  const styleCount =
    named(ofKind('styleSheet')[0] ?? { name: '', children: [] }, 'cellXfs')[0]?.children.length ?? 1;
  const tables = ofKind('table');
  return [
    ...[...trees].flatMap(([name, root]) => (name.endsWith('.rels') ? linkFaults(name, root, files) : [])),
    ...named(trees.get('[Content_Types].xml'), 'Override')
      .filter(({ attributes }) => !files[attributes.PartName.slice(1)])
      .map(({ attributes }) => `a type for the missing ${attributes.PartName}`),
    ...bookFaults(ofKind('workbook')[0]),
    ...ofKind('worksheet').flatMap((sheet) => sheetFaults(sheet, styleCount)),
    ...['id', 'displayName'].flatMap((key) =>
      repeated(tables.map(({ attributes }) => attributes[key])).map(
        (value) => `two tables with the ${key} ${value}`,
      ),
    ),
    ...ofKind('wsDr').flatMap((drawing) =>
      repeated(named(drawing, 'cNvPr').map(({ attributes }) => attributes.id)).map(
        (id) => `two shapes with the id ${id}`,
      ),
    ),
  ];
}

function linkFaults(name, root, files) {
  const folder = posix.dirname(posix.dirname(name));
  return root.children
    .map(({ attributes }) => attributes)
    .filter(({ Target, TargetMode }) => !TargetMode && !files[posix.resolve('/', folder, Target).slice(1)])
    .map(({ Target }) => `${name} names the missing ${Target}`);
}

function bookFaults(book) {
  const sheets = named(book, 'sheet').map(({ attributes }) => attributes);
  const names = named(book, 'definedName').map(({ attributes }) => attributes);
  return [
    ...repeated(sheets.map(({ name }) => name.toLowerCase())).map((name) => `two sheets named ${name}`),
    ...repeated(sheets.map(({ sheetId }) => sheetId)).map((id) => `two sheets with the id ${id}`),
    ...sheets
      .filter(({ name }) => !/^(?!')[^[\]:*?/\\]{1,31}(?<!')$/.test(name))
      .map(({ name }) => `a sheet named ${name}`),
    ...repeated(names.map(({ name, localSheetId }) => `${name} ${localSheetId}`)).map(
      (name) => `the name ${name} twice`,
    ),
    ...names
      .filter(({ localSheetId }) => localSheetId >= sheets.length)
      .map(({ name }) => `${name} of no sheet`),
  ];
}

function sheetFaults(sheet, styleCount) {
  const faults = [];
  const places = sheet.children
    .map(({ name }) => SHEET_ORDER.indexOf(name.replace(/^\w+:/, '')))
    .filter((at) => at >= 0);
  if (places.some((at, index) => at < places[index - 1])) faults.push('elements out of order');
  for (const { name, attributes, children } of sheet.children) {
    if (NEVER_EMPTY.includes(name) && children.length === 0) faults.push(`an empty ${name}`);
    if (attributes.count && Number(attributes.count) !== children.length)
      faults.push(`an untrue count of ${name}`);
  }
  let lastRow = 0;
  for (const { attributes, children } of named(sheet, 'row').filter(({ name }) => !name.startsWith('xdr:'))) {
    if (!(Number(attributes.r) > lastRow)) faults.push(`row ${attributes.r} out of order`);
    lastRow = Number(attributes.r);
    for (const { r, s = 0 } of children.map((cell) => cell.attributes)) {
      if (toArea(r).top !== lastRow) faults.push(`${r} in row ${lastRow}`);
      if (s >= styleCount) faults.push(`${r} with a missing style`);
    }
  }
  const merges = named(sheet, 'mergeCell').map(({ attributes }) => toArea(attributes.ref));
  if (merges.some((merge, index) => merges.slice(0, index).some((other) => overlap(merge, other))))
    faults.push('overlapping merges');
  if (named(sheet, 'f').some(({ text }) => text.length > 8192)) faults.push('a formula that is too long');
  return faults;
}
