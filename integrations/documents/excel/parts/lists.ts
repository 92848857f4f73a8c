// Moves a sheet's links, page breaks, conditional formats and validations together with the cells they apply to.
import { memoize } from '../../../../src/memoize.js';
import { type Attributes, child, type Element, element, escapeXml, textOf } from '../../../ooxml/xml.js';
import { type Area, cellAddress, MAX_ROWS, readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { idAttributeOf } from '../read/template-book.js';
import { copyFormula } from '../references/formula.js';
import { loopsAround, oneRow } from '../references/row-plan.js';
import { type CopyWriter, editedCopy, type PartRule, type PartScope, replaceContent } from './part-scope.js';

/** Excel's limit on the page breaks of a sheet. */
const MAX_BREAKS = 1023;
const FORMULA_ELEMENTS = ['formula', 'formula1', 'formula2', 'f'];
/** Matches "A:C". */
const WHOLE_COLUMNS = /^([A-Z]+):([A-Z]+)$/;

/** Makes the rule for a list, given how to compile each item. An empty list is removed, and `count` is kept right. */
export function listOf(compileItem: (item: Element, scope: PartScope) => CopyWriter): PartRule {
  return (list, scope) => {
    const writers = list.children.map((item) => compileItem(item, scope));
    return [
      (editor, target) => {
        const items = writers.flatMap((write) => write(target));
        const attributes: Attributes = { ...list.attributes };
        if ('count' in attributes) attributes.count = String(items.length);
        editor.replace(
          list,
          items.length === 0 ? '' : element(list.prefix + list.name, attributes, items.join('')),
        );
      },
    ];
  };
}

export function compileLink(link: Element, { readFormula }: PartScope): CopyWriter {
  const { ref, location } = link.attributes;
  const area = readArea(ref);
  // A link to a web page or another file has an `r:id`, and its location is not a cell of this workbook.
  const isToCell = location?.includes('!') && idAttributeOf(link) === '';
  const formula = isToCell
    ? readFormula(location as string, 'a link', { allowsRowsBetween: true })
    : undefined;
  if (!area) return () => [];

  return ({ map, document }) =>
    map.placesOf(area).map((rows) =>
      element(link.prefix + link.name, {
        ...link.attributes,
        ref: writeCells({ ...area, ...rows }),
        location: formula?.write({ document }) ?? location,
      }),
    );
}

/**
 * The `id` of a page break is the row above it. If that is a row of tags, the break follows the nearest row above
 * that is written.
 */
export const compileBreaks: PartRule = (list, { plan }) => [
  (editor, { map }) => {
    const breaks = new Map<number, string>();
    for (const { prefix, name, attributes } of list.children) {
      let row = Number(attributes.id);
      while (plan.tagRows.has(row)) row--;
      const loop = plan.blocks.find(({ repeats, bottom }) => repeats && bottom === row);
      const copies = map.placesOf(oneRow(row)).map(({ bottom }) => bottom);
      // A break below the row of a loop's closing tag is written once, and not after each pass.
      const isAfterLoop = loop !== undefined && row < Number(attributes.id);
      for (const id of isAfterLoop ? copies.slice(-1) : copies)
        breaks.set(id, element(prefix + name, { ...attributes, id: String(id) }));
    }

    const items = [...breaks]
      .sort(([a], [b]) => a - b)
      .slice(0, MAX_BREAKS)
      .map(([, xml]) => xml);
    const count = String(items.length);
    editor.replace(
      list,
      items.length === 0
        ? ''
        : element(list.prefix + list.name, { count, manualBreakCount: count }, items.join('')),
    );
  },
];

/**
 * Compiles an element that lists its cells in `sqref`, such as a conditional format or a validation. It stays one
 * element, which lists all copies of those cells. Its formulas are written for the first cell, as Excel expects.
 */
export function compileRanged(item: Element, scope: PartScope): CopyWriter {
  const { xml, plan, readFormula } = scope;
  // The extensions of Excel 2010 have `sqref` as a child element, and not as an attribute.
  const sqrefElement = child(item, 'sqref');
  const areas = (sqrefElement ? textOf(xml, sqrefElement) : (item.attributes.sqref ?? ''))
    .split(/\s+/)
    .flatMap((text) => readCells(text) ?? []);
  const [first] = areas;
  if (!first) return () => [xml.slice(item.start, item.end)];

  const owner = item.name === 'dataValidation' ? 'a validation' : 'a conditional format';
  const origin = cellAddress({ row: first.top, column: first.left });
  const formulaElements = findFormulas(item);
  // The first cell may be left out of a document. The formulas are then needed as they read for another cell.
  const formulasAt = memoize((address: string) => {
    const { top } = readArea(address) as Area;
    const [loop] = loopsAround(plan, oneRow(top));
    const options = {
      allowsRowsBetween: true,
      fixesOuterRows: loop !== undefined && first.bottom <= loop.bottom,
    };
    return formulaElements.map((node) => {
      const text = node.attributes.val ?? textOf(xml, node);
      return readFormula(copyFormula(text, origin, address), owner, options, top);
    });
  });
  // This reads the formulas before any filling, so that the sheets on which they depend are known.
  formulasAt(origin);

  return ({ map, document }) => {
    const places = areas.flatMap((area) => map.ranges(area).map((rows) => ({ ...area, ...rows })));
    if (!places[0]) return [];
    const { top, left } = places[0];
    const formulas = formulasAt(cellAddress({ row: map.sourceOf(top), column: left }));
    const sqref = places.map(writeCells).join(' ');

    const copy = editedCopy(xml, item, (editor) => {
      if (sqrefElement) replaceContent(editor, sqrefElement, sqref);
      else editor.writeWithAttributes(item, { sqref });
      formulas.forEach((formula, index) => {
        const formulaElement = formulaElements[index] as Element;
        const text = formula.write({ document, pass: map.passAt(top) });
        if (formulaElement.attributes.val === undefined)
          replaceContent(editor, formulaElement, escapeXml(text));
        else editor.writeWithAttributes(formulaElement, { val: text });
      });
    });
    return [copy];
  };
}

/** Writes "B2:D9", or just "B2" for one cell. */
export function writeCells(area: Area): string {
  const isOneCell = area.top === area.bottom && area.left === area.right;
  return isOneCell ? cellAddress({ row: area.top, column: area.left }) : writeArea(area);
}

/** Excel writes whole columns as "A1:A1048576", and some libraries as "A:A". */
function readCells(text: string): Area | undefined {
  const [, first, last] = WHOLE_COLUMNS.exec(text) ?? [];
  return readArea(first && last ? `${first}1:${last}${MAX_ROWS}` : text);
}

/** Finds the elements that hold a formula. A threshold of a colour scale, `cfvo`, has it in the attribute `val`. */
function findFormulas(parent: Element): Element[] {
  return parent.children.flatMap((node) => {
    if (node.children.length > 0) return findFormulas(node);
    const isThreshold = node.name === 'cfvo' && Boolean(node.attributes.val);
    return isThreshold || FORMULA_ELEMENTS.includes(node.name) ? node : [];
  });
}
