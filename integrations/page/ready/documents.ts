// The content of the three ready documents: a statement of dues, a GST invoice and a receipt.
import { DATE_OF_LETTER, IS_INTER_STATE, nameOfDue, nameOfSupply, STATE_OF_SUPPLY } from './added-names.js';
import { type LetterBlock, type LineColumn, type LineTable, paragraph, type Spans, when } from './blocks.js';
import { type EveryLine, fixedRate, GST_RATES, type ReadyKind } from './fields.js';
import {
  addressee,
  amountColumn,
  cellOf,
  type Design,
  figureColumn,
  howToPay,
  letterhead,
  lineOf,
  operand,
  paragraphsOf,
  quoted,
  signature,
  sumLine,
  textColumn,
  totalAndWords,
} from './parts.js';
import { nameOfStateTax, stateOfGstin } from './states.js';

export const READY_DOCUMENTS: Record<ReadyKind, (design: Design) => LetterBlock[]> = {
  statement,
  invoice,
  receipt,
};

const LETTER_DATE = paragraph('line', 'Date: ', { tag: operand(DATE_OF_LETTER) });
const SERIAL_NUMBER: LineColumn = { heading: 'No.', spans: [{ tag: '@number' }], width: 6 };

function statement(design: Design): LetterBlock[] {
  const { chosen, wording } = design;
  const due = nameOfDue(chosen);
  const total = totalOf(due, design);
  const columns = [
    ...textColumn(design, 'number', 'Bill', 16),
    ...textColumn(design, 'date', 'Date', 14),
    ...textColumn(design, 'details', 'Particulars', 28),
    ...textColumn(design, 'dueDate', 'Due on', 14),
    ...amountColumn(chosen.paid ? chosen.amount : chosen.billed, 'Billed'),
    ...amountColumn(chosen.paid, 'Paid'),
    ...amountColumn(due, 'Due'),
  ];
  const requestToPay = [...paragraphsOf(wording.closing, design, total), ...howToPay(design)];
  return [
    letterhead(design),
    { kind: 'halves', left: addressee(design, 'To'), right: [LETTER_DATE] },
    ...paragraphsOf(wording.opening, design, total),
    ...linesOf(columns, design),
    ...totalAndWords('Amount due', total),
    ...when(`(gt ${total} 0)`, requestToPay, [paragraph('body', 'No payment is due from you.')]),
    signature(design),
  ];
}

function receipt(design: Design): LetterBlock[] {
  const { chosen, wording, isGrouped } = design;
  const total = totalOf(chosen.amount ?? '', design);
  // A receipt for several payments has their numbers and dates in its table. A receipt for one has them at its head.
  const numberAndDate = [
    ...textColumn(design, 'number', 'Receipt', 14),
    ...textColumn(design, 'date', 'Date', 14),
  ];
  const columns = [
    ...(isGrouped ? numberAndDate : []),
    ...textColumn(design, 'details', 'Towards', 28),
    ...textColumn(design, 'mode', 'Paid by', 14),
    ...textColumn(design, 'reference', 'Reference', 18),
    ...amountColumn(chosen.amount, 'Amount'),
  ];
  const number = isGrouped ? [] : lineOf(design, 'number', 'Receipt number: ');
  const date = isGrouped || !chosen.date ? [LETTER_DATE] : lineOf(design, 'date', 'Date: ');
  return [
    letterhead(design),
    { kind: 'halves', left: addressee(design, 'Received from'), right: [...number, ...date] },
    ...paragraphsOf(wording.opening, design, total),
    ...linesOf(columns, design),
    ...totalAndWords('Amount received', total),
    ...paragraphsOf(wording.closing, design, total),
    signature(design),
  ];
}

/** The expression for a document's total: the sum of the column over its rows, or the cell of its only row. */
function totalOf(column: string, { isGrouped }: Design): string {
  return isGrouped ? `(inrSum rows ${quoted(column)})` : operand(column);
}

/** The table of lines. A single row with nothing but its amount gets no table, which would only repeat the total. */
function linesOf(columns: LineColumn[], { isGrouped }: Design): LineTable[] {
  if (isGrouped) return [{ kind: 'lines', columns: [SERIAL_NUMBER, ...columns], list: 'rows' }];
  return columns.length > 1 ? [{ kind: 'lines', columns, list: undefined }] : [];
}

function invoice(design: Design): LetterBlock[] {
  const { firm, wording, chosen } = design;
  const stateTax = nameOfStateTax(stateOfGstin(firm.gstin));
  const isInterState = `(eq ${operand(nameOfSupply(IS_INTER_STATE, chosen))} "Yes")`;
  const particulars = [
    ...lineOf(design, 'number', 'Invoice number: '),
    ...lineOf(design, 'date', 'Date: '),
    paragraph('line', 'Place of supply: ', { tag: operand(nameOfSupply(STATE_OF_SUPPLY, chosen)) }),
  ];
  return [
    letterhead(design),
    {
      kind: 'halves',
      left: [...addressee(design, 'Billed to'), ...lineOf(design, 'gstin', 'GSTIN ')],
      right: particulars,
    },
    // Up to `/with`, names such as `total` and `taxable` are fields of the invoice that `inrInvoice` returns.
    { kind: 'tag', tag: `#with ${invoiceCall(design)}` },
    ...paragraphsOf(wording.opening, design, 'total'),
    ...when(
      isInterState,
      [invoiceLines(design, [taxColumn('IGST', 'igst')])],
      [invoiceLines(design, [taxColumn('CGST', 'cgst'), taxColumn(stateTax, 'sgst')])],
    ),
    sumLine('Taxable value', 'taxable'),
    ...when(isInterState, [sumLine('IGST', 'igst')], [sumLine('CGST', 'cgst'), sumLine(stateTax, 'sgst')]),
    ...(chosen.cessRate ? when('cess', [sumLine('Cess', 'cess')]) : []),
    ...when('roundOff', [sumLine('Round off', 'roundOff')]),
    ...totalAndWords('Invoice total', 'total'),
    ...paragraphsOf(wording.closing, design, 'total'),
    { kind: 'tag', tag: '/with' },
    ...howToPay(design),
    signature(design),
  ];
}

/**
 * The call of `inrInvoice` that works out an invoice from the chosen columns, such as `(inrInvoice rows
 * price="Rate" quantity="Qty" rate=18 interState=[Is inter-state])`.
 */
export function invoiceCall({
  chosen,
  pricesIncludeTax,
  roundsTotal,
}: Pick<Design, 'chosen' | 'pricesIncludeTax' | 'roundsTotal'>): string {
  const options: string[] = [];
  const addColumn = (option: string, column: string | undefined): void => {
    if (column) options.push(`${option}=${quoted(column)}`);
  };

  if (chosen.price) {
    addColumn('price', chosen.price);
    addColumn('quantity', chosen.quantity);
  } else {
    // The value of a line includes its quantity already, so it must not be multiplied.
    addColumn('price', chosen.value);
  }
  addColumn('discount', chosen.discount);
  addColumn('discountRate', chosen.discountRate);

  const rateOfEveryLine = GST_RATES.find((rate) => fixedRate(rate) === chosen.gstRate);
  if (rateOfEveryLine === undefined) addColumn('rate', chosen.gstRate);
  else options.push(`rate=${rateOfEveryLine}`);
  addColumn('cessRate', chosen.cessRate);

  options.push(`interState=${operand(nameOfSupply(IS_INTER_STATE, chosen))}`);
  if (pricesIncludeTax) options.push('inclusive=true');
  if (!roundsTotal) options.push('roundTotal=false');
  return `(inrInvoice rows ${options.join(' ')})`;
}

function invoiceLines(design: Design, taxes: LineColumn[]): LineTable {
  const { quantity, unit, price, discount, discountRate, cessRate } = design.chosen;
  const columns = [
    SERIAL_NUMBER,
    ...itemColumn(design, 'details', 'Description', 24),
    ...itemColumn(design, 'hsn', 'HSN/SAC', 12),
  ];
  if (quantity) {
    const spans: Spans = [cellOf(design, quantity)];
    if (unit) spans.push(' ', cellOf(design, unit));
    columns.push({ heading: 'Quantity', spans, width: 12, holds: 'quantities' });
  }
  if (price) columns.push(figureColumn(design.pricesIncludeTax ? 'Rate with tax' : 'Rate', 'price', 14));
  if (discount || discountRate) columns.push(figureColumn('Discount', 'discount', 13));
  columns.push(figureColumn('Taxable value', 'taxable', 16), ...taxes);
  if (cessRate) columns.push(figureColumn('Cess', 'cess', 13));
  return { kind: 'lines', columns, list: 'lines' };
}

/** A column of the sheet's own cells, or else of the text that the user has typed for every line. */
function itemColumn(design: Design, field: keyof EveryLine, heading: string, width: number): LineColumn[] {
  if (design.chosen[field]) return textColumn(design, field, heading, width);
  const typed = design.everyLine[field];
  return typed ? [{ heading, spans: [typed], width }] : [];
}

/** A line's tax, with its rate below it, such as "90.00" and "at 9%". */
function taxColumn(name: string, value: string): LineColumn {
  const column = figureColumn(name, value, 14);
  return { ...column, spans: [...column.spans, '\nat ', { tag: `${value}Rate` }, '%'] };
}
