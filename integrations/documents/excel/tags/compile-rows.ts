// Compiles the rows of a sheet into a Handlebars template that writes no XML and no cell text. Each thing to do,
// such as "copy row 6" or "put a value into B6", is a numbered step, and the template prints only those numbers:
//
// `0,{{#each rows}}1,2,{{Item}}4,{{/each}}` gives `0,1,2,3,4,1,2,3,4,` for two items.
//
// Following the printed numbers then shows where each row went and what each cell holds.
import { groupBy } from '../../../../src/options/records.js';
import type { Compiler } from '../../compile.js';
import type { Context } from '../../data/context.js';
import { showValue } from '../../helpers/values.js';
import { DIRECTION_CONTROLS } from '../../scripts.js';
import type { Piece, Tag } from '../../tags/tag.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { RowMap } from '../references/row-map.js';
import { type RowBlock, rowNumbersOf, type Rows, type RowPlan } from '../references/row-plan.js';
import type { CellItem } from './cell-items.js';
import type { PlacedBlocks } from './place-blocks.js';

/** A piece of a filled cell: some of the template's own text or, with `isValue`, what a tag gave. */
export interface CellPiece {
  text: string;
  font: string;
  isValue?: boolean;
  value?: unknown;
}

/** The pieces of each cell of a row, by column. `'kept'` marks a cell without tags, and a gap is a blank cell. */
export type RowPieces = (CellPiece[] | 'kept' | undefined)[];

export interface FilledRows {
  map: RowMap;
  /** The cells of each new row, by its number. Rows without tags are left out. */
  piecesByRow: Map<number, RowPieces>;
}

type Step =
  /** Copy rows that have no tags. */
  | { kind: 'rows'; rows: Rows }
  /** Start a copy of a row with tags. The steps for its cells follow. */
  | { kind: 'tagged-row'; row: number }
  | { kind: 'start-pass'; loop: RowBlock }
  | { kind: 'end-pass' }
  /** Keep a cell that has no tags. */
  | { kind: 'keep'; cell: TemplateCell }
  /** Add the template's own text to a cell. */
  | { kind: 'text'; cell: TemplateCell; piece: CellPiece }
  /** Add the next value that a tag gave to a cell. */
  | { kind: 'value'; cell: TemplateCell; font: string };

/** Matches the start of `{{inr Amount}}`. */
const INR_TAG = /^\{\{[~{]*inr\s/;

export class RowCompiler {
  private readonly steps: Step[] = [];
  private readonly templatePieces: Piece[] = [];
  /** What the tags gave for the document that is being filled, in order. */
  private values: { value: unknown; text: string }[] = [];

  /** A block in `neverEmpty` leaves one blank row if it would leave none, since an Excel table must have a row. */
  constructor(
    private readonly plan: RowPlan,
    private readonly placed: PlacedBlocks,
    private readonly neverEmpty: readonly RowBlock[],
  ) {}

  compile(items: readonly CellItem[], compiler: Compiler): (context: Context) => FilledRows {
    let lastRowDone = 0;
    for (const itemsOfRow of groupBy(items, ({ cell }) => cell.row)) {
      const rowNumber = itemsOfRow[0].cell.row;
      if (rowNumber > lastRowDone + 1)
        this.addStep({ kind: 'rows', rows: { top: lastRowDone + 1, bottom: rowNumber - 1 } });
      this.addRow(rowNumber, itemsOfRow);
      lastRowDone = rowNumber;
    }

    const fill = compiler.compile(this.templatePieces, { isXml: true });
    return (context) => {
      this.values = [];
      return this.runSteps(fill(context));
    };
  }

  private addRow(rowNumber: number, items: readonly CellItem[]): void {
    const { edges, tagRows } = this.placed;
    const blockTags = items.flatMap(({ tag }) => (tag && edges.has(tag) ? tag : []));
    for (const tag of blockTags) if (edges.get(tag) === 'before') this.addBlockTag(tag);
    if (!tagRows.has(rowNumber)) {
      this.addStep({ kind: 'tagged-row', row: rowNumber });
      for (const item of items) if (!item.tag || !edges.has(item.tag)) this.addItem(item);
    }
    for (const tag of blockTags) if (edges.get(tag) === 'after') this.addBlockTag(tag);
  }

  private addBlockTag(tag: Tag): void {
    const { blocks, ends, tagRows } = this.placed;
    const ended = blocks.find((block) => ends.get(block) === tag);
    const started = blocks.find((block) => block.tag === tag);
    if (ended?.repeats) this.addStep({ kind: 'end-pass' });
    if (ended && this.neverEmpty.includes(ended)) {
      // Give the block an `{{else}}` that copies its first row with all cells blank.
      this.templatePieces.push({ ...tag, source: '{{else}}' });
      this.addStep({
        kind: 'tagged-row',
        row: rowNumbersOf(ended).find((row) => !tagRows.has(row)) ?? ended.top,
      });
    }
    this.templatePieces.push(tag);
    if (started?.repeats) this.addStep({ kind: 'start-pass', loop: started });
  }

  private addItem({ cell, font, tag, text }: CellItem): void {
    if (!tag) {
      this.addStep(
        text === undefined ? { kind: 'keep', cell } : { kind: 'text', cell, piece: { text, font } },
      );
      return;
    }

    // The tag prints its step's number, and its value is set aside for that step.
    const mark = this.registerStep({ kind: 'value', cell, font });
    const show = (value: unknown): string => {
      this.values.push({ value, text: showValue(value).replace(DIRECTION_CONTROLS, '') });
      return mark;
    };
    this.templatePieces.push({ ...tag, show, keepsAmount: INR_TAG.test(tag.source) });
  }

  private addStep(step: Step): void {
    this.templatePieces.push(this.registerStep(step));
  }

  /** Numbers a step, and returns the mark that the template prints for it, such as `3,`. */
  private registerStep(step: Step): string {
    this.steps.push(step);
    return `${this.steps.length - 1},`;
  }

  /** Carries out the steps whose marks the template printed. */
  private runSteps(marks: string): FilledRows {
    const map = new RowMap(this.plan);
    const piecesByRow = new Map<number, RowPieces>();
    let row: RowPieces = [];
    let nextValue = 0;
    const addPiece = ({ column }: TemplateCell, piece: CellPiece): void => {
      row[column] ??= [];
      (row[column] as CellPiece[]).push(piece);
    };

    // Every mark ends in a comma, so the last piece is empty.
    for (const mark of marks.split(',').slice(0, -1)) {
      const step = this.steps[Number(mark)] as Step;
      switch (step.kind) {
        case 'rows':
          for (const source of rowNumbersOf(step.rows)) map.add(source);
          break;
        case 'tagged-row':
          row = [];
          piecesByRow.set(map.add(step.row), row);
          break;
        case 'start-pass':
          map.startPass(step.loop);
          break;
        case 'end-pass':
          map.endPass();
          break;
        case 'keep':
          row[step.cell.column] = 'kept';
          break;
        case 'text':
          addPiece(step.cell, step.piece);
          break;
        case 'value': {
          const { value, text } = this.values[nextValue] as CellPiece;
          nextValue++;
          addPiece(step.cell, { text, font: step.font, isValue: true, value });
        }
      }
    }
    return { map, piecesByRow };
  }
}
