// The lists of things that lie over cells: links, page breaks, conditional formats and validations.
import { memoize } from '../../../../src/memoize.js';
import { type Attributes, child, type Element, element, escapeXml, textOf } from '../../../ooxml/xml.js';
import { type Area, cellAddress, MAX_ROWS, readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { copyFormula } from '../references/formula.js';
import { loopsAround, oneRow } from '../references/row-plan.js';
import { type CopyWriter, editedCopy, type PartRule, type PartScope, replaceContent } from './part-scope.js';

/** Excel takes no more page breaks on a sheet. */
const MAX_BREAKS = 1023;
const FORMULA_ELEMENTS = ['formula', 'formula1', 'formula2', 'f'];

/** A list may not be empty, and its count must be true. */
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
  // A link to a page has an id, and its location is no cell of ours.
  const isToCell =
    location?.includes('!') && !Object.keys(link.attributes).some((name) => name.endsWith(':id'));
  const formula = isToCell
    ? readFormula(location as string, 'a link', { allowsRowsBetween: true })
    : undefined;
  return ({ map, document }) =>
    (area ? map.placesOf(area) : []).map((rows) =>
      element(link.prefix + link.name, {
        ...link.attributes,
        ref: writeCells({ ...(area as Area), ...rows }),
        location: formula?.write({ document }) ?? location,
      }),
    );
}

/** A break follows a row. One that follows a row of tags goes with the last row above that. */
export const compileBreaks: PartRule = (list, { plan }) => [
  (editor, { map }) => {
    const breaks = new Map<number, string>();
    for (const { prefix, name, attributes } of list.children) {
      let row = Number(attributes.id);
      while (plan.tagRows.has(row)) row--;
      const block = plan.blocks.find(({ repeats, bottom }) => repeats && bottom === row);
      const copies = map.placesOf(oneRow(row)).map(({ bottom }) => bottom);
      // After a block's closing row, it is one break and not one in each pass.
      const isAfterBlock = block !== undefined && row < Number(attributes.id);
      for (const id of isAfterBlock ? copies.slice(-1) : copies)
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

/** One element holds for all copies of its cells. Its formulas are written for the first of them. */
export function compileRanged(item: Element, scope: PartScope): CopyWriter {
  const { xml, plan, readFormula } = scope;
  const holder = child(item, 'sqref');
  const areas = (holder ? textOf(xml, holder) : (item.attributes.sqref ?? ''))
    .split(/\s+/)
    .flatMap((text) => readCells(text) ?? []);
  const [first] = areas;
  if (!first) return () => [xml.slice(item.start, item.end)];

  const what = item.name === 'dataValidation' ? 'a validation' : 'a conditional format';
  const origin = cellAddress({ row: first.top, column: first.left });
  const elements = findFormulas(item);
  const formulasAt = memoize((address: string) => {
    const { top } = readArea(address) as Area;
    const [loop] = loopsAround(plan, oneRow(top));
    const options = {
      allowsRowsBetween: true,
      fixesOuterRows: loop !== undefined && first.bottom <= loop.bottom,
    };
    return elements.map((one) =>
      readFormula(copyFormula(one.attributes.val ?? textOf(xml, one), origin, address), what, options, top),
    );
  });
  // They are read now, so that the sheets on which they depend are known.
  formulasAt(origin);

  return ({ map, document }) => {
    const places = areas.flatMap((area) => map.runs(area).map((rows) => ({ ...area, ...rows })));
    if (!places[0]) return [];
    const { top, left } = places[0];
    const formulas = formulasAt(cellAddress({ row: map.sourceOf(top), column: left }));
    const sqref = places.map(writeCells).join(' ');
    const copy = editedCopy(xml, item, (editor) => {
      if (holder) replaceContent(editor, holder, sqref);
      else editor.writeWithAttributes(item, { sqref });
      formulas.forEach((formula, index) => {
        const owner = elements[index] as Element;
        const text = formula.write({ document, pass: map.passAt(top) });
        if (owner.attributes.val === undefined) replaceContent(editor, owner, escapeXml(text));
        else editor.writeWithAttributes(owner, { val: text });
      });
    });
    return [copy];
  };
}

export function writeCells(area: Area): string {
  const isOneCell = area.top === area.bottom && area.left === area.right;
  return isOneCell ? cellAddress({ row: area.top, column: area.left }) : writeArea(area);
}

/** Excel writes whole columns as "A1:A1048576", and some libraries as "A:A". */
function readCells(text: string): Area | undefined {
  const [, first, last] = /^([A-Z]+):([A-Z]+)$/.exec(text) ?? [];
  return readArea(first && last ? `${first}1:${last}${MAX_ROWS}` : text);
}

/** A bound of a colour scale has its formula as the attribute `val`. */
function findFormulas(parent: Element): Element[] {
  return parent.children.flatMap((one) => {
    if (one.children.length > 0) return findFormulas(one);
    return FORMULA_ELEMENTS.includes(one.name) || (one.name === 'cfvo' && one.attributes.val) ? one : [];
  });
}
