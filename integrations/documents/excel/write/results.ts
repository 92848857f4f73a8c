// The result to store with each formula, and what the user is told where there is none.
import { fault, quote } from '../../../../src/errors.js';
import { child } from '../../../ooxml/xml.js';
import { momentIn } from '../../data/moments.js';
import { Calculator } from '../calculate/calculator.js';
import { type FilledCell, placeOfCell } from '../calculate/cell-reader.js';
import { NoResult, type Result, UNKNOWN } from '../calculate/values.js';
import type { FormulaContent } from '../cells/content.js';
import type { FilledDocument } from '../filled-document.js';
import { isOn } from '../read/template-book.js';

export class Results {
  private readonly calculator: Calculator;
  /** With "precision as displayed", or with iteration, a spreadsheet comes to other results than ours. */
  private readonly canBeStored: boolean;
  /** Whether an error has been told. The totals that it leaves without a result need no note of their own. */
  private hasFailed = false;

  /** A document that `isPrinted` is worked out anew by its printer, so a result that it lacks is no loss. */
  constructor(
    private readonly document: FilledDocument,
    private readonly isPrinted: boolean,
  ) {
    const { fullPrecision = '1', iterate } = child(document.template.book.root, 'calcPr')?.attributes ?? {};
    this.canBeStored = isOn(fullPrecision) && !isOn(iterate);
    this.calculator = new Calculator(document);
  }

  of(at: FilledCell, content: FormulaContent): Result {
    const found = this.calculator.resultOf(at, content);
    const result = found instanceof NoResult || this.canBeStored ? found : UNKNOWN;
    if (result instanceof NoResult) this.explain(result, placeOfCell(at));
    return result;
  }

  private explain({ shown, text }: NoResult, place: string): void {
    const { report, context, template } = this.document;
    const source = text === undefined ? undefined : this.calculator.cells.filledTexts.get(text);
    const cause = source ? `${quote(text)} ${placeOfCell(source)}` : '';
    const advice =
      momentIn(text) === undefined ? 'Make it a plain number in the data.' : "Give its cell a date's format.";
    this.hasFailed ||= shown !== undefined;
    if (shown !== undefined)
      report({ kind: 'formula-fails', text: shown, place, cause, document: context.place });
    // A spreadsheet would take "1/2" for the first of February, and multiply by the number of that day.
    else if (source)
      throw Object.assign(
        fault(
          'unreadable',
          `${template.compiler.name}, with ${context.place}: ${cause} is text, and the formula ${place} calculates with it. ${advice}`,
        ),
        source.sheet.template.placeOf(source.cell).at,
      );
    else if (!this.isPrinted && !this.hasFailed) report({ kind: 'uncalculated', place });
  }
}
