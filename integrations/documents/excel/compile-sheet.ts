import { fault } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import { holds } from '../../sheets/read/cells/address.js';
import type { Compiler, Fill } from '../compile.js';
import type { Context } from '../data/context.js';
import { BLANK, type Content, KEPT } from './cells/content.js';
import { CellFitter } from './cells/fit-cells.js';
import { rupeesInLakhs } from './cells/lakh-format.js';
import type { PartEdit, PartScope } from './parts/part-scope.js';
import { compileRelatedParts, type RelatedPart } from './parts/related-parts.js';
import { compileElement } from './parts/rules.js';
import type { TemplateBook, TemplateSheet } from './read/template-book.js';
import type { TemplateCell } from './read/template-sheet.js';
import { Formula } from './references/formula.js';
import type { BookPlan } from './references/home.js';
import { contains, numbersOf, oneRow, type RowPlan } from './references/row-plan.js';
import { type CellItem, isBlankCell, listCellItems, showsSomething } from './tags/cell-items.js';
import { bodyOf, checkCuts } from './tags/check-cuts.js';
import { type FilledRows, RowCompiler } from './tags/compile-rows.js';
import { isLiveWords, type LiveWords, readLiveWords } from './tags/live-words.js';
import { compileSheetName } from './tags/other-texts.js';
import { type PlacedBlocks, placeRowBlocks } from './tags/place-blocks.js';

/** A sheet whose tags are known. A formula can be read only once this is known of every sheet. */
export interface PlannedSheet {
  template: TemplateSheet;
  plan: RowPlan;
  items: CellItem[];
  placed: PlacedBlocks;
}

export interface CompiledSheet extends Pick<PlannedSheet, 'template' | 'plan'> {
  /** Whether it has any, in a cell or elsewhere. */
  hasTags: boolean;
  taggedCells: TemplateCell[];
  fillName: Fill | undefined;
  fillRows: (context: Context) => FilledRows;
  /** What a cell holds where no tag fills it. */
  contentOf: (cell: TemplateCell) => Content;
  fitter: CellFitter;
  /** The row in which its lowest picture, shape or control starts, or 0. */
  lastObjectRow: number;
  /** The edits of the XML around its cells. */
  edits: PartEdit[];
  related: RelatedPart[];
  /** The formulas of its cells and of its parts. */
  formulas: Formula[];
}

export function planRows(template: TemplateSheet, compiler: Compiler): PlannedSheet {
  const items = listCellItems(template, compiler);
  const placed = placeRowBlocks(items, template.frame.merges);
  const onlyBlockTags = new Set(
    groupBy(items, ({ cell }) => cell).flatMap((ofCell) =>
      ofCell.some(showsSomething) ? [] : ofCell[0].cell,
    ),
  );
  const hasCell =
    (isWanted: (cell: TemplateCell) => boolean): RowPlan['hasContent'] =>
    (row, { left, right }) =>
      (template.rows.get(row)?.cells ?? []).some(
        (cell) => cell.column >= left && cell.column <= right && isWanted(cell),
      );
  const plan: RowPlan = {
    name: template.name,
    blocks: placed.blocks,
    tagRows: placed.tagRows,
    lastTagged: items.at(-1)?.cell.row ?? 0,
    lastRow: [...template.rows.keys()].at(-1) ?? 0,
    hasContent: hasCell((cell) => !isBlankCell(cell) && !onlyBlockTags.has(cell)),
    hasFormula: hasCell(({ formula }) => formula !== undefined),
  };
  checkCuts(template, plan, items);
  return { template, plan, items, placed };
}

export function compileSheet(
  planned: PlannedSheet,
  book: TemplateBook,
  bookPlan: BookPlan,
  compiler: Compiler,
): CompiledSheet {
  const { template, plan, placed } = planned;
  const { styles } = book.workbook;
  const tagsBefore = compiler.tagCount;
  const { items, words } = takeOutLiveWords(planned, compiler);
  const formulas: Formula[] = [];
  const contents = new Map<TemplateCell, Content>();

  const cells = [...template.rows.values()].flatMap((row) => row.cells);
  const arrays = cells.flatMap(({ fills }) => fills ?? []);
  for (const cell of cells) {
    const text = words.get(cell)?.cell ?? cell.formula;
    if (text !== undefined) {
      const formula = new Formula(text, {
        book: bookPlan,
        sheet: plan,
        row: cell.row,
        column: cell.column,
        ...template.placeOf(cell),
      });
      const format = words.has(cell) ? undefined : rupeesInLakhs(styles.numberFormat(cell.attributes.s));
      formulas.push(formula);
      contents.set(cell, { kind: 'formula', formula, words: words.get(cell), format });
    } else if (arrays.some((area) => holds(area, cell.row, cell.column)))
      contents.set(cell, { kind: 'spilled' });
    else if (cell.inner === '') contents.set(cell, BLANK);
  }

  const scope: Omit<PartScope, 'xml' | 'editsWithin'> = {
    sheet: template,
    plan,
    compiler,
    objectRows: [],
    readFormula(text, what, options, row) {
      const home = { book: bookPlan, sheet: plan, row, place: `of ${what} on "${template.name}"` };
      const formula = new Formula(text, home, options);
      formulas.push(formula);
      return formula;
    },
  };
  const edits = compileElement(template.root, { ...scope, xml: template.xml });
  const related = compileRelatedParts(book.file, scope);
  if (plan.blocks.length > 0 && related.some(({ type }) => type === 'pivotTable'))
    throw fault(
      'bad-template',
      `The pivot table on "${template.name}" cannot move with the rows. Put it on a sheet of its own.`,
    );

  const fillName = compileSheetName(template.name, compiler);
  const fillRows = new RowCompiler(plan, placed, blocksThatFillTables(planned)).compile(items, compiler);
  return {
    template,
    plan,
    hasTags: compiler.tagCount > tagsBefore || planned.items.length > 0,
    taggedCells: planned.items.flatMap(({ cell, tag, text }) => ((tag ?? text) === undefined ? [] : cell)),
    fillName,
    fillRows,
    contentOf: (cell) => contents.get(cell) ?? KEPT,
    fitter: new CellFitter(template, styles, book.borders),
    lastObjectRow: Math.max(0, ...scope.objectRows),
    edits,
    related,
    formulas,
  };
}

/** A cell of live words is a formula from here on. Only the tags of its row's blocks stay in it. */
function takeOutLiveWords(
  { items, placed }: PlannedSheet,
  compiler: Compiler,
): { items: CellItem[]; words: Map<TemplateCell, LiveWords> } {
  const words = new Map<TemplateCell, LiveWords>();
  const hasMoved = ({ tag }: CellItem): boolean => tag !== undefined && placed.edges.has(tag);
  const kept = groupBy(items, ({ cell }) => cell).flatMap((ofCell) => {
    if (!ofCell.some(isLiveWords)) return ofCell;
    const { cell } = ofCell[0];
    words.set(
      cell,
      readLiveWords(
        ofCell.filter((item) => !hasMoved(item)),
        compiler.defaults,
      ),
    );
    compiler.tagCount++;
    return [...ofCell.filter(hasMoved), { cell, font: '' }];
  });
  return { items: kept, words };
}

/** The outermost block without an `{{else}}` that has all the rows of a table. */
function blocksThatFillTables({ template, plan, placed }: PlannedSheet): RowPlan['blocks'] {
  const elseTags = new Set(
    [...placed.ends.values()].filter((tag) => plan.blocks.some((block) => block.tag === tag)),
  );
  return (template.worksheet?.tables ?? []).flatMap((table) => {
    const body = bodyOf(table);
    const rows = numbersOf(body).filter((row) => !plan.tagRows.has(row));
    const block = plan.blocks.findLast(
      (one) => contains(body, one) && rows.every((row) => contains(one, oneRow(row))),
    );
    return block && !elseTags.has(block.tag) ? block : [];
  });
}
