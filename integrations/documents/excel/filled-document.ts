import { memoize } from '../../../src/memoize.js';
import { isSameName } from '../../sheets/restate/formulas/references.js';
import type { Context } from '../data/context.js';
import type { MergeNote } from '../describe-merge-note.js';
import { BLANK, type Content } from './cells/content.js';
import type { CompiledBook } from './compile-book.js';
import type { CompiledSheet } from './compile-sheet.js';
import type { TemplateSheet } from './read/template-book.js';
import type { TemplateCell, TemplateRow } from './read/template-sheet.js';
import type { DocumentSheets } from './references/home.js';
import type { RowMap } from './references/row-map.js';
import type { RowPlan } from './references/row-plan.js';

/** Gives the names that must differ between the documents of one file. */
export interface DocumentNaming {
  /** Whether the document comes after the first in its file, and so has copies of the template's sheets. */
  isCopy: boolean;
  sheetName: (wanted: string) => string;
  tableName: (name: string) => string;
  newTableId: () => string;
}

/** The template's sheets, with one document's values in them. */
export class FilledDocument implements DocumentSheets {
  /** The sheets that depend on the data. */
  readonly sheets: FilledSheet[];
  readonly isCopy: boolean;
  readonly newTableId: () => string;
  readonly report: (note: MergeNote) => void;
  private readonly sheetNames = new Map<RowPlan, string>();
  private readonly sheetsByPlan = new Map<RowPlan, FilledSheet>();

  constructor(
    readonly template: CompiledBook,
    readonly context: Context,
    private readonly naming: DocumentNaming,
  ) {
    this.isCopy = naming.isCopy;
    this.newTableId = naming.newTableId;
    this.report = template.compiler.report;
    this.sheets = template.varyingSheets.map(({ plan }) => this.sheetOf(plan));
    for (const { plan, fillName } of template.varyingSheets)
      this.sheetNames.set(plan, naming.sheetName(fillName?.(context).trim() ?? plan.name));
  }

  /** Fills a sheet when it is first asked for. A formula may also ask for a sheet that does not vary. */
  sheetOf(plan: RowPlan): FilledSheet {
    let sheet = this.sheetsByPlan.get(plan);
    if (!sheet) {
      const compiled = this.template.sheets.find((candidate) => candidate.plan === plan) as CompiledSheet;
      sheet = new FilledSheet(compiled, this);
      this.sheetsByPlan.set(plan, sheet);
    }
    return sheet;
  }

  readonly rowsOf = (plan: RowPlan): RowMap => this.sheetOf(plan).map;

  readonly nameOf = (plan: RowPlan): string => this.sheetNames.get(plan) ?? plan.name;

  readonly tableName = memoize((wanted: string): string => {
    const tables = this.template.varyingSheets.flatMap(({ template }) => template.worksheet?.tables ?? []);
    const table = tables.find(({ name }) => isSameName(name, wanted));
    return table && this.isCopy ? this.naming.tableName(table.name) : wanted;
  });

  readonly sheetWithName = (wanted: string): RowPlan | undefined => {
    const { varyingNames, varyingSheets } = this.template;
    const hasCopy = this.isCopy && varyingNames.some(({ name, sheet }) => !sheet && isSameName(name, wanted));
    return hasCopy ? varyingSheets.find(({ template }) => template.worksheet)?.plan : undefined;
  };
}

/** One sheet of the template, with one document's values in it. */
export class FilledSheet {
  readonly template: TemplateSheet;
  readonly plan: RowPlan;
  readonly map: RowMap;
  readonly lastRow: number;
  /** For each new row that has tags, what its cells hold, by column. */
  private readonly contents: (Content | undefined)[][] = [];

  constructor(
    readonly compiled: CompiledSheet,
    readonly document: FilledDocument,
  ) {
    const { cellTypes } = document.template;
    const { map, piecesByRow } = compiled.fillRows(document.context);
    this.template = compiled.template;
    this.plan = compiled.plan;
    this.map = map;
    this.lastRow = this.plan.lastRow + map.offset;

    for (const [row, piecesByColumn] of piecesByRow) {
      const contents: Content[] = [];
      for (const cell of this.rowAt(row)?.cells ?? []) {
        const pieces = piecesByColumn[cell.column];
        if (pieces === 'kept') contents[cell.column] = compiled.contentOf(cell);
        else if (pieces) contents[cell.column] = cellTypes.contentOf(pieces, cell, this.template);
      }
      this.contents[row] = contents;
    }
  }

  /** The template's row that a new row is a copy of. */
  rowAt(row: number): TemplateRow | undefined {
    return this.template.rows.get(this.map.sourceOf(row));
  }

  /** What the copy of a template's cell holds in the new row `row`. */
  contentAt(row: number, cell: TemplateCell): Content {
    const filled = this.contents[row];
    return filled ? (filled[cell.column] ?? BLANK) : this.compiled.contentOf(cell);
  }
}
