// Handlebars works out a sheet's tags, but writes none of its text: it gives a list of numbers, each for one step.
import { groupBy } from '../../../../src/options/records.js';
import type { Compiler } from '../../compile.js';
import type { Context } from '../../data/context.js';
import { showValue } from '../../helpers/values.js';
import { DIRECTION_CONTROLS } from '../../scripts.js';
import type { Piece, Tag } from '../../tags/tag.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { RowMap } from '../references/row-map.js';
import { type RowBlock, numbersOf, type Rows, type RowPlan } from '../references/row-plan.js';
import type { CellItem } from './cell-items.js';
import type { PlacedBlocks } from './place-blocks.js';

/** The template's own text in a cell, or with `isValue` what a tag gave. */
export interface Printed {
  text: string;
  font: string;
  isValue?: boolean;
  value?: unknown;
}

/** By column: what was printed into a cell, or `'kept'` for a cell without tags. The other cells are blank. */
export type PrintedRow = (Printed[] | 'kept' | undefined)[];

export interface FilledRows {
  map: RowMap;
  /** By the number of the new row. A row without tags is not among them. */
  printed: Map<number, PrintedRow>;
}

type Step =
  | { kind: 'rows'; rows: Rows }
  | { kind: 'tagged-row'; row: number }
  | { kind: 'start-pass'; loop: RowBlock }
  | { kind: 'end-pass' }
  | { kind: 'keep'; cell: TemplateCell }
  | { kind: 'text'; cell: TemplateCell; printed: Printed }
  | { kind: 'value'; cell: TemplateCell; font: string };

export class RowCompiler {
  private readonly steps: Step[] = [];
  private readonly pieces: Piece[] = [];
  /** What the tags gave in the present filling, in order. */
  private values: { value: unknown; text: string }[] = [];

  /** Each of `neverEmpty` leaves one blank row where it has no rows, since a table must have one. */
  constructor(
    private readonly plan: RowPlan,
    private readonly placed: PlacedBlocks,
    private readonly neverEmpty: readonly RowBlock[],
  ) {}

  compile(items: readonly CellItem[], compiler: Compiler): (context: Context) => FilledRows {
    let done = 0;
    for (const row of groupBy(items, ({ cell }) => cell.row)) {
      const number = row[0].cell.row;
      if (number > done + 1) this.addStep({ kind: 'rows', rows: { top: done + 1, bottom: number - 1 } });
      this.addRow(number, row);
      done = number;
    }
    const fill = compiler.compile(this.pieces, { isXml: true });
    return (context) => {
      this.values = [];
      return this.follow(fill(context));
    };
  }

  private addRow(number: number, items: readonly CellItem[]): void {
    const { edges, tagRows } = this.placed;
    const tags = items.flatMap(({ tag }) => (tag && edges.has(tag) ? tag : []));
    for (const tag of tags) if (edges.get(tag) === 'before') this.addBlockTag(tag);
    if (!tagRows.has(number)) {
      this.addStep({ kind: 'tagged-row', row: number });
      for (const item of items) if (!item.tag || !edges.has(item.tag)) this.addItem(item);
    }
    for (const tag of tags) if (edges.get(tag) === 'after') this.addBlockTag(tag);
  }

  private addBlockTag(tag: Tag): void {
    const { blocks, ends, tagRows } = this.placed;
    const ended = blocks.find((block) => ends.get(block) === tag);
    const started = blocks.find((block) => block.tag === tag);
    if (ended?.repeats) this.addStep({ kind: 'end-pass' });
    if (ended && this.neverEmpty.includes(ended)) {
      this.pieces.push({ ...tag, source: '{{else}}' });
      this.addStep({
        kind: 'tagged-row',
        row: numbersOf(ended).find((row) => !tagRows.has(row)) ?? ended.top,
      });
    }
    this.pieces.push(tag);
    if (started?.repeats) this.addStep({ kind: 'start-pass', loop: started });
  }

  private addItem({ cell, font, tag, text }: CellItem): void {
    if (!tag) {
      this.addStep(
        text === undefined ? { kind: 'keep', cell } : { kind: 'text', cell, printed: { text, font } },
      );
      return;
    }
    const mark = this.markOf({ kind: 'value', cell, font });
    const show = (value: unknown): string => {
      this.values.push({ value, text: showValue(value).replace(DIRECTION_CONTROLS, '') });
      return mark;
    };
    this.pieces.push({ ...tag, show, keepsAmount: /^\{\{[~{]*inr\s/.test(tag.source) });
  }

  private addStep(step: Step): void {
    this.pieces.push(this.markOf(step));
  }

  private markOf(step: Step): string {
    return `${this.steps.push(step) - 1},`;
  }

  private follow(marks: string): FilledRows {
    const map = new RowMap(this.plan);
    const printed = new Map<number, PrintedRow>();
    let row: PrintedRow = [];
    let valuesDone = 0;
    const print = ({ column }: TemplateCell, piece: Printed): void => {
      ((row[column] ??= []) as Printed[]).push(piece);
    };
    for (const mark of marks.split(',').slice(0, -1)) {
      const step = this.steps[Number(mark)] as Step;
      switch (step.kind) {
        case 'rows':
          for (const source of numbersOf(step.rows)) map.add(source);
          break;
        case 'tagged-row':
          printed.set(map.add(step.row), (row = []));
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
          print(step.cell, step.printed);
          break;
        case 'value': {
          const { value, text } = this.values[valuesDone++] as Printed;
          print(step.cell, { text, font: step.font, isValue: true, value });
        }
      }
    }
    return { map, printed };
  }
}
