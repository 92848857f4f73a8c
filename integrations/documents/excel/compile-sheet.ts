import { fault } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import { type Area, holds } from '../../sheets/read/cells/address.js';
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
import { contains, rowNumbersOf, oneRow, type RowPlan, tableBodyOf } from './references/row-plan.js';
import { type CellItem, isBlankCell, listCellItems, showsSomething } from './tags/cell-items.js';
import { checkSheetLayout } from './tags/check-layout.js';
import { type FilledRows, RowCompiler } from './tags/compile-rows.js';
import { isLiveWords, type LiveWords, readLiveWords } from './tags/live-words.js';
import { compileSheetName } from './tags/other-texts.js';
import { type PlacedBlocks, placeRowBlocks } from './tags/place-blocks.js';

/** A sheet whose tags and blocks have been found. All sheets are planned first, since a formula may refer to any. */
export interface PlannedSheet {
  template: TemplateSheet;
  plan: RowPlan;
  items: CellItem[];
  placed: PlacedBlocks;
}

export interface CompiledSheet extends Pick<PlannedSheet, 'template' | 'plan'> {
  /** Whether the sheet has any tag, in a cell or elsewhere. */
  hasTags: boolean;
  taggedCells: TemplateCell[];
  /** Gives the sheet's name for a document. It is `undefined` if the name has no tag. */
  fillName: Fill | undefined;
  fillRows: (context: Context) => FilledRows;
  /** What a cell holds if no tag fills it. */
  contentOf: (cell: TemplateCell) => Content;
  fitter: CellFitter;
  /** The row in which its lowest picture, shape or control starts, or 0. */
  lastObjectRow: number;
  /** The edits of the XML around its cells. */
  edits: PartEdit[];
  /** Its drawings, charts, tables, notes and other parts. */
  related: RelatedPart[];
  /** The formulas of its cells and of its parts. */
  formulas: Formula[];
}

/** Finds a sheet's tags, and which rows its blocks repeat or leave out. */
export function planRows(template: TemplateSheet, compiler: Compiler): PlannedSheet {
  const items = listCellItems(template, compiler);
  const placed = placeRowBlocks(items, template.frame.merges);

  const cellsThatShowNothing = new Set(
    groupBy(items, ({ cell }) => cell)
      .filter((itemsOfCell) => !itemsOfCell.some(showsSomething))
      .map(([first]) => first.cell),
  );
  const cellsIn = (row: number, { left, right }: Pick<Area, 'left' | 'right'>): TemplateCell[] =>
    (template.rows.get(row)?.cells ?? []).filter(({ column }) => column >= left && column <= right);

  const plan: RowPlan = {
    name: template.name,
    blocks: placed.blocks,
    tagRows: placed.tagRows,
    lastTagged: items.at(-1)?.cell.row ?? 0,
    lastRow: [...template.rows.keys()].at(-1) ?? 0,
    hasContent: (row, columns) =>
      cellsIn(row, columns).some((cell) => !isBlankCell(cell) && !cellsThatShowNothing.has(cell)),
    hasFormula: (row, columns) => cellsIn(row, columns).some(({ formula }) => formula !== undefined),
  };
  checkSheetLayout(template, plan, items);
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
  const contents = readFixedContents(planned, words, book, bookPlan);
  const formulas = [...contents.values()].flatMap((content) =>
    content.kind === 'formula' ? content.formula : [],
  );

  const scope: Omit<PartScope, 'xml' | 'editsWithin'> = {
    sheet: template,
    plan,
    compiler,
    objectRows: [],
    readFormula(text, owner, options, row) {
      const home = { book: bookPlan, sheet: plan, row, place: `of ${owner} on "${template.name}"` };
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
    taggedCells: planned.items
      .filter(({ tag, text }) => tag !== undefined || text !== undefined)
      .map(({ cell }) => cell),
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

/** Reads the content of the cells that no tag fills. A cell that is not in the result is copied as it is. */
function readFixedContents(
  { template, plan }: PlannedSheet,
  liveWords: ReadonlyMap<TemplateCell, LiveWords>,
  { workbook: { styles } }: TemplateBook,
  bookPlan: BookPlan,
): Map<TemplateCell, Content> {
  const contents = new Map<TemplateCell, Content>();
  const cells = [...template.rows.values()].flatMap((row) => row.cells);
  const arrayAreas = cells.flatMap(({ arrayArea }) => arrayArea ?? []);

  for (const cell of cells) {
    const { row, column } = cell;
    const words = liveWords.get(cell);
    const text = words?.cell ?? cell.formula;
    if (text !== undefined) {
      const formula = new Formula(text, {
        book: bookPlan,
        sheet: plan,
        row,
        column,
        ...template.placeOf(cell),
      });
      const format = words ? undefined : rupeesInLakhs(styles.numberFormat(cell.attributes.s));
      contents.set(cell, { kind: 'formula', formula, words, format });
    } else if (arrayAreas.some((area) => holds(area, row, column))) {
      contents.set(cell, { kind: 'spilled' });
    } else if (cell.inner === '') {
      contents.set(cell, BLANK);
    }
  }
  return contents;
}

/**
 * Takes each `{{inrWords cell="D7"}}` out of the items, since its cell becomes a formula. The tags of row blocks
 * in the same cell are kept.
 */
function takeOutLiveWords(
  { items, placed }: PlannedSheet,
  compiler: Compiler,
): { items: CellItem[]; words: Map<TemplateCell, LiveWords> } {
  const words = new Map<TemplateCell, LiveWords>();
  const isRowBlockTag = ({ tag }: CellItem): boolean => tag !== undefined && placed.edges.has(tag);
  const kept = groupBy(items, ({ cell }) => cell).flatMap((itemsOfCell) => {
    if (!itemsOfCell.some(isLiveWords)) return itemsOfCell;

    const { cell } = itemsOfCell[0];
    const ownItems = itemsOfCell.filter((item) => !isRowBlockTag(item));
    words.set(cell, readLiveWords(ownItems, compiler.defaults));
    compiler.tagCount++;
    return [...itemsOfCell.filter(isRowBlockTag), { cell, font: '' }];
  });
  return { items: kept, words };
}

/**
 * For each Excel table, finds the outermost block that holds all the rows of its body. Such a block could leave
 * the table with no rows, unless it has an `{{else}}`, in which case it is not returned.
 */
function blocksThatFillTables({ template, plan, placed }: PlannedSheet): RowPlan['blocks'] {
  // An `{{else}}` is the tag that ends one block of rows and opens another.
  const elseTags = new Set(
    [...placed.ends.values()].filter((tag) => plan.blocks.some((block) => block.tag === tag)),
  );
  return (template.worksheet?.tables ?? []).flatMap((table) => {
    const body = tableBodyOf(table);
    const rows = rowNumbersOf(body).filter((row) => !plan.tagRows.has(row));
    const block = plan.blocks.findLast(
      (candidate) => contains(body, candidate) && rows.every((row) => contains(candidate, oneRow(row))),
    );
    return block && !elseTags.has(block.tag) ? block : [];
  });
}
