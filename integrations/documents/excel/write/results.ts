// Gives the result to store with each formula, and tells the user why if there is none.
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import { fault, quote } from '../../../../src/errors.js';
import { child } from '../../../ooxml/xml.js';
import { momentIn } from '../../data/moments.js';
import { Calculator } from '../calculate/calculator.js';
import { type FilledCell, placeOfCell } from '../calculate/cell-reader.js';
import { NoResult, type Result, UNKNOWN } from '../calculate/values.js';
import type { FormulaContent } from '../cells/content.js';
import type { FilledDocument } from '../filled-document.js';

export class Results {
  private readonly calculator: Calculator;
  /** It is false with "precision as displayed" or with iteration, where a spreadsheet gets other results than ours. */
  private readonly canBeStored: boolean;
  /** Whether an error such as #DIV/0! has been reported. The totals that depend on it need no warning of their own. */
  private hasFailed = false;

  /** If the document `isPrinted`, the program that prints it recalculates it, so a missing result needs no warning. */
  constructor(
    private readonly document: FilledDocument,
    private readonly isPrinted: boolean,
  ) {
    const { fullPrecision = '1', iterate } = child(document.template.book.root, 'calcPr')?.attributes ?? {};
    this.canBeStored = isTrueAttribute(fullPrecision) && !isTrueAttribute(iterate);
    this.calculator = new Calculator(document);
  }

  resultToStore(at: FilledCell, content: FormulaContent): Result {
    const found = this.calculator.resultOf(at, content);
    const result = found instanceof NoResult || this.canBeStored ? found : UNKNOWN;
    if (result instanceof NoResult) this.explain(result, placeOfCell(at));
    return result;
  }

  private explain({ errorValue, text }: NoResult, place: string): void {
    const { report, context, template } = this.document;
    // `source` is the filled cell whose text the formula used as a number, if that is why there is no result.
    const source = text === undefined ? undefined : this.calculator.cells.filledTexts.get(text);
    const cause = source ? `${quote(text)} ${placeOfCell(source)}` : '';

    if (errorValue !== undefined) {
      this.hasFailed = true;
      report({ kind: 'formula-fails', text: errorValue, place, cause, document: context.place });
      return;
    }

    // This is refused because a spreadsheet shows no error for it. It would take "1/2" for the first of February,
    // and multiply by the serial number of that day.
    if (source) {
      const advice =
        momentIn(text) === undefined
          ? 'Make it a plain number in the data.'
          : "Give its cell a date's format.";
      throw Object.assign(
        fault(
          'unreadable',
          `${template.compiler.name}, with ${context.place}: ${cause} is text, and the formula ${place} calculates with it. ${advice}`,
        ),
        source.sheet.template.placeOf(source.cell).at,
      );
    }

    if (!this.isPrinted && !this.hasFailed) report({ kind: 'uncalculated', place });
  }
}
