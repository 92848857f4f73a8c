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
  private readonly names = new Map<RowPlan, string>();
  private readonly byPlan = new Map<RowPlan, FilledSheet>();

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
      this.names.set(plan, naming.sheetName(fillName?.(context).trim() ?? plan.name));
  }

  sheetOf(plan: RowPlan): FilledSheet {
    let sheet = this.byPlan.get(plan);
    if (!sheet) {
      const compiled = this.template.sheets.find((one) => one.plan === plan) as CompiledSheet;
      this.byPlan.set(plan, (sheet = new FilledSheet(compiled, this)));
    }
    return sheet;
  }

  readonly rowsOf = (plan: RowPlan): RowMap => this.sheetOf(plan).map;

  readonly nameOf = (plan: RowPlan): string => this.names.get(plan) ?? plan.name;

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
    const { map, printed } = compiled.fillRows(document.context);
    this.template = compiled.template;
    this.plan = compiled.plan;
    this.map = map;
    this.lastRow = this.plan.lastRow + map.offset;
    for (const [row, byColumn] of printed) {
      const contents: Content[] = (this.contents[row] = []);
      for (const cell of this.rowAt(row)?.cells ?? []) {
        const given = byColumn[cell.column];
        if (given === 'kept') contents[cell.column] = compiled.contentOf(cell);
        else if (given) contents[cell.column] = cellTypes.contentOf(given, cell, this.template);
      }
    }
  }

  /** The template's row that a new row is a copy of. */
  rowAt(row: number): TemplateRow | undefined {
    return this.template.rows.get(this.map.sourceOf(row));
  }

  contentAt(row: number, cell: TemplateCell): Content {
    const filled = this.contents[row];
    return filled ? (filled[cell.column] ?? BLANK) : this.compiled.contentOf(cell);
  }
}
