// A rule for each XML element that refers to a cell, has a formula or may have tags. `RULES`, at the end, lists
// them. All other elements stay as they are.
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

/** Matches the start of `[1]Sales!$B$2` and `'[1]My sales'!$B$2`, which are in another workbook. */
const OTHER_WORKBOOK = /^'?\[[1-9]/;

/** Moves the range in an element's `ref`, and removes the element if none of its rows is left. */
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

/**
 * Makes a rule that removes an attribute from all documents of a file but the first. Two sheets cannot have the
 * same `codeName`, and with `tabSelected` on several, whatever is typed on one goes onto all of them.
 */
function onlyInFirst(attribute: string): PartRule {
  return (element, { editsWithin }) => [
    (editor, { document }) => {
      if (document.isCopy) editor.writeWithAttributes(element, { [attribute]: undefined });
    },
    ...editsWithin(element),
  ];
}

/** Keeps the rows frozen down to the first copy of the last row that is frozen in the template. */
const frozenRows: PartRule = (pane) => {
  const { state, ySplit, topLeftCell } = pane.attributes;
  const lastFrozenRow = Number(ySplit);
  const column = readArea(topLeftCell)?.left ?? 0;
  if (!state?.startsWith('frozen') || !lastFrozenRow) return [];
  return [
    (editor, { map }) => {
      const count = Math.max(map.firstCopyOf(lastFrozenRow) ?? map.countDownTo(lastFrozenRow), 1);
      if (count !== lastFrozenRow)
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

/** Refuses a shape whose text is linked to a cell. Only Excel updates that text, and others would show the old one. */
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

/**
 * Moves the range of a chart's series, and removes the chart's cached copy of its values, which is out of date
 * once the cells are filled. A series from another workbook is left alone.
 */
const chartData: PartRule = (element, scope) => {
  const formula = child(element, 'f');
  if (!formula || OTHER_WORKBOOK.test(textOf(scope.xml, formula))) return [];
  const caches = element.children.filter(({ name }) => name.endsWith('Cache'));
  return [
    ...chartFormula(formula, scope),
    (editor) => {
      for (const cache of caches) editor.remove(cache);
    },
  ];
};

const sparkline: PartRule = (element, { xml, sheet, editsWithin }) => {
  const sqref = child(element, 'sqref');
  const area = sqref && readArea(textOf(xml, sqref));
  if (!area) return [];
  const move: PartEdit = (editor, { map }) => {
    const [rows, secondCopy] = map.placesOf(area);
    const { place, at } = sheet.placeOf({ row: area.top, column: area.left });
    if (!rows || secondCopy)
      throw Object.assign(
        fault(
          'bad-template',
          `The sparkline ${place} cannot be repeated or left out. Move it out of the block.`,
        ),
        at,
      );
    replaceContent(editor, sqref, writeCells({ ...area, ...rows }));
  };
  return [...editsWithin(element), move];
};

/** Moves the references by which a form control, such as a check box, is linked to cells. */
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

/** Each rule, with the names of the elements that it applies to, separated by spaces. */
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
const RULE_BY_NAME = new Map(
  RULES.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule] as const)),
);

/** Compiles an element by its rule. If it has none, its children are compiled in the same way. */
export function compileElement(element: Element, given: Omit<PartScope, 'editsWithin'>): PartEdit[] {
  const editsOf = (node: Element): PartEdit[] =>
    RULE_BY_NAME.get(node.name)?.(node, scope) ?? editsWithin(node);
  const editsWithin = (parent: Element): PartEdit[] => parent.children.flatMap(editsOf);
  const scope: PartScope = { ...given, editsWithin };
  return editsOf(element);
}
