// What becomes of each element that names a cell, has a formula or may have tags. All others stay as they are.
import { fault } from '../../../../src/errors.js';
import { type Attributes, child, type Element, escapeXml, textOf } from '../../../ooxml/xml.js';
import { cellAddress, readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { compileHeader, compileTextBox } from '../tags/other-texts.js';
import { compileAnchor } from './anchors.js';
import { compileBreaks, compileLink, compileRanged, listOf, writeCells } from './lists.js';
import { compileNote } from './notes.js';
import { inPlace, type PartEdit, type PartRule, type PartScope, replaceContent } from './part-scope.js';
import { compileTable } from './table.js';

/** The attributes in which a control names its cells. */
const CONTROL_LINKS = ['fmlaLink', 'fmlaRange', 'fmlaTxbx', 'linkedCell', 'listFillRange'];

const movingRange: PartRule = (element, { editsWithin }) => {
  const area = readArea(element.attributes.ref);
  if (!area) return [];
  const move: PartEdit = (editor, { map }) => {
    const rows = map.span(area);
    if (rows) editor.writeWithAttributes(element, { ref: writeArea({ ...area, ...rows }) });
    else editor.remove(element);
  };
  return [...editsWithin(element), move];
};

/** Two sheets cannot have one code name, and whatever is typed on one selected sheet goes onto all others too. */
function onlyInFirst(attribute: string): PartRule {
  return (element, { editsWithin }) => [
    (editor, { document }) => {
      if (document.isCopy) editor.writeWithAttributes(element, { [attribute]: undefined });
    },
    ...editsWithin(element),
  ];
}

const frozenRows: PartRule = (pane) => {
  const { state, ySplit, topLeftCell } = pane.attributes;
  const column = readArea(topLeftCell)?.left ?? 0;
  if (!state?.startsWith('frozen') || !Number(ySplit)) return [];
  return [
    (editor, { map }) => {
      const count = Math.max(map.firstCopyOf(Number(ySplit)) ?? map.countDownTo(Number(ySplit)), 1);
      if (count !== Number(ySplit))
        editor.writeWithAttributes(pane, {
          ySplit: String(count),
          topLeftCell: cellAddress({ row: count + 1, column }),
        });
    },
  ];
};

const header: PartRule = (element, { xml, sheet, compiler }) => {
  const fill = compileHeader(textOf(xml, element), sheet.name, compiler);
  if (!fill) return [];
  return [
    (editor, { document }) => {
      replaceContent(editor, element, fill(document.context));
    },
  ];
};

const textBox: PartRule = (element, { xml, sheet, compiler }) => {
  const fill = compileTextBox(xml, element, sheet.name, compiler);
  if (!fill) return [];
  return [
    (editor, { document }) => {
      editor.replace(element, fill(document.context));
    },
  ];
};

/** Only Excel renews the text of a shape that is linked to a cell. Others would show the template's. */
const shape: PartRule = (element, { sheet, editsWithin }) => {
  const { textlink } = element.attributes;
  if (!textlink) return editsWithin(element);
  return [
    () => {
      throw fault(
        'bad-template',
        `A text box of "${sheet.name}" is linked to ${textlink}, and would show its old text. Type a tag in the box, or use a cell.`,
      );
    },
  ];
};

const chartFormula: PartRule = (element, { xml, readFormula }) => {
  const formula = readFormula(textOf(xml, element), 'a chart', { takesAllCopies: true });
  return [
    (editor, { document }) => {
      replaceContent(editor, element, escapeXml(formula.write({ document })));
    },
  ];
};

/** A chart keeps a copy of its cells' values, which is stale once they are filled. One of another workbook stays. */
const chartData: PartRule = (element, scope) => {
  const formula = child(element, 'f');
  if (!formula || /^'?\[[1-9]/.test(textOf(scope.xml, formula))) return [];
  const caches = element.children.filter(({ name }) => name.endsWith('Cache'));
  return [
    ...chartFormula(formula, scope),
    (editor) => {
      for (const cache of caches) editor.remove(cache);
    },
  ];
};

const sparkline: PartRule = (element, { xml, sheet, editsWithin }) => {
  const holder = child(element, 'sqref');
  const area = holder && readArea(textOf(xml, holder));
  if (!area) return [];
  const move: PartEdit = (editor, { map }) => {
    const [rows, another] = map.placesOf(area);
    const { place, at } = sheet.placeOf({ row: area.top, column: area.left });
    if (!rows || another)
      throw Object.assign(
        fault(
          'bad-template',
          `The sparkline ${place} cannot be repeated or left out. Move it out of the block.`,
        ),
        at,
      );
    replaceContent(editor, holder, writeCells({ ...area, ...rows }));
  };
  return [...editsWithin(element), move];
};

const control: PartRule = (element, { readFormula, editsWithin }) => {
  const links = CONTROL_LINKS.flatMap((name) => {
    const text = element.attributes[name];
    return text ? { name, formula: readFormula(text, 'a control', { allowsRowsBetween: true }) } : [];
  });
  const relink: PartEdit = (editor, { document }) => {
    const attributes: Attributes = {};
    for (const { name, formula } of links) attributes[name] = formula.write({ document });
    editor.writeWithAttributes(element, attributes);
  };
  return [relink, ...editsWithin(element)];
};

/** By the names of their elements. */
const RULES: [names: string, rule: PartRule][] = [
  ['hyperlinks', listOf(compileLink)],
  ['rowBreaks', compileBreaks],
  ['conditionalFormatting', inPlace(compileRanged)],
  ['conditionalFormattings dataValidations ignoredErrors protectedRanges', listOf(compileRanged)],
  ['autoFilter sortState sortCondition', movingRange],
  ['sheetPr', onlyInFirst('codeName')],
  ['sheetView', onlyInFirst('tabSelected')],
  ['pane', frozenRows],
  ['oddHeader oddFooter evenHeader evenFooter firstHeader firstFooter', header],
  ['twoCellAnchor oneCellAnchor anchor', inPlace(compileAnchor)],
  ['sp', shape],
  ['txBody rich', textBox],
  ['numRef strRef multiLvlStrRef', chartData],
  ['f', chartFormula],
  ['sparkline', sparkline],
  ['controlPr formControlPr', control],
  ['comment threadedComment', compileNote],
  ['table', compileTable],
];
const RULE_OF = new Map(
  RULES.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule] as const)),
);

export function compileElement(element: Element, given: Omit<PartScope, 'editsWithin'>): PartEdit[] {
  const editsOf = (one: Element): PartEdit[] => RULE_OF.get(one.name)?.(one, scope) ?? editsWithin(one);
  const editsWithin = (parent: Element): PartEdit[] => parent.children.flatMap(editsOf);
  const scope: PartScope = { ...given, editsWithin };
  return editsOf(element);
}
