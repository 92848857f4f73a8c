// The three ready documents.
import { DATE_OF_LETTER, IS_INTER_STATE, nameOfDue, nameOfSupply, STATE_OF_SUPPLY } from './added-names.js';
import { type LetterBlock, type LineColumn, type LineTable, paragraph, when } from './blocks.js';
import { type EveryLine, type FieldName, fixedRate, GST_RATES, type ReadyKind } from './fields.js';
import {
  addressee,
  amountColumn,
  cellOf,
  type Design,
  figuresOf,
  howToPay,
  letterhead,
  lineOf,
  operand,
  paragraphsOf,
  quoted,
  signature,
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
  const request = [...paragraphsOf(wording.closing, design, total), ...howToPay(design)];
  return [
    letterhead(design),
    { kind: 'halves', left: addressee(design, 'To'), right: [LETTER_DATE] },
    ...paragraphsOf(wording.opening, design, total),
    ...linesOf(columns, design),
    ...totalAndWords('Amount due', total),
    ...when(`(gt ${total} 0)`, request, [paragraph('body', 'No payment is due from you.')]),
    signature(design),
  ];
}

function receipt(design: Design): LetterBlock[] {
  const { chosen, wording, isGrouped } = design;
  const total = totalOf(chosen.amount ?? '', design);
  const columns = [
    ...(isGrouped
      ? [...textColumn(design, 'number', 'Receipt', 14), ...textColumn(design, 'date', 'Date', 14)]
      : []),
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

function totalOf(column: string, { isGrouped }: Design): string {
  return isGrouped ? `(inrSum rows ${quoted(column)})` : operand(column);
}

/** One row with nothing but its amount would only repeat the total. */
function linesOf(columns: LineColumn[], { isGrouped }: Design): LineTable[] {
  if (isGrouped) return [{ kind: 'lines', columns: [SERIAL_NUMBER, ...columns], list: 'rows' }];
  return columns.length > 1 ? [{ kind: 'lines', columns, list: undefined }] : [];
}

function invoice(design: Design): LetterBlock[] {
  const { firm, wording, chosen } = design;
  const stateTax = nameOfStateTax(stateOfGstin(firm.gstin));
  const isInterState = `(eq ${operand(nameOfSupply(IS_INTER_STATE, chosen))} "Yes")`;
  const sum = (label: string, value: string): LetterBlock => ({
    kind: 'sum',
    label,
    spans: [{ tag: `inr ${value}` }],
  });
  const facts = [
    ...lineOf(design, 'number', 'Invoice number: '),
    ...lineOf(design, 'date', 'Date: '),
    paragraph('line', 'Place of supply: ', { tag: operand(nameOfSupply(STATE_OF_SUPPLY, chosen)) }),
  ];
  return [
    letterhead(design),
    {
      kind: 'halves',
      left: [...addressee(design, 'Billed to'), ...lineOf(design, 'gstin', 'GSTIN ')],
      right: facts,
    },
    { kind: 'tag', tag: `#with ${invoiceCall(design)}` },
    ...paragraphsOf(wording.opening, design, 'total'),
    ...when(
      isInterState,
      [invoiceLines(design, [taxColumn('IGST', 'igst')])],
      [invoiceLines(design, [taxColumn('CGST', 'cgst'), taxColumn(stateTax, 'sgst')])],
    ),
    sum('Taxable value', 'taxable'),
    ...when(isInterState, [sum('IGST', 'igst')], [sum('CGST', 'cgst'), sum(stateTax, 'sgst')]),
    ...(chosen.cessRate ? when('cess', [sum('Cess', 'cess')]) : []),
    ...when('roundOff', [sum('Round off', 'roundOff')]),
    ...totalAndWords('Invoice total', 'total'),
    ...paragraphsOf(wording.closing, design, 'total'),
    { kind: 'tag', tag: '/with' },
    ...howToPay(design),
    signature(design),
  ];
}

/** The call that works an invoice out. Without a price, a line's value is taken as it stands, and is not multiplied. */
export function invoiceCall({
  chosen,
  pricesHoldTax,
  roundsTotal,
}: Pick<Design, 'chosen' | 'pricesHoldTax' | 'roundsTotal'>): string {
  const option = (name: string, field: FieldName): string[] => {
    const column = chosen[field];
    return column ? [`${name}=${quoted(column)}`] : [];
  };
  const rate = GST_RATES.find((one) => fixedRate(one) === chosen.gstRate);
  const options = [
    ...(chosen.price
      ? [...option('price', 'price'), ...option('quantity', 'quantity')]
      : option('price', 'value')),
    ...option('discount', 'discount'),
    ...option('discountRate', 'discountRate'),
    ...(rate === undefined ? option('rate', 'gstRate') : [`rate=${rate}`]),
    ...option('cessRate', 'cessRate'),
    `interState=${operand(nameOfSupply(IS_INTER_STATE, chosen))}`,
    ...(pricesHoldTax ? ['inclusive=true'] : []),
    ...(roundsTotal ? [] : ['roundTotal=false']),
  ];
  return `(inrInvoice rows ${options.join(' ')})`;
}

function invoiceLines(design: Design, taxes: LineColumn[]): LineTable {
  const { quantity, unit, price, discount, discountRate, cessRate } = design.chosen;
  const figures = (heading: string, value: string, width: number): LineColumn => {
    return { heading: `${heading} (₹)`, spans: [figuresOf(value)], width, holds: 'amounts' };
  };
  const lineText = (field: keyof EveryLine, heading: string, width: number): LineColumn[] => {
    const typed = design.chosen[field] ? '' : design.everyLine[field];
    return typed ? [{ heading, spans: [typed], width }] : textColumn(design, field, heading, width);
  };
  const count = [quantity, unit]
    .flatMap((column) => (column ? [cellOf(design, column), ' '] : []))
    .slice(0, -1);
  const columns = [
    SERIAL_NUMBER,
    ...lineText('details', 'Description', 24),
    ...lineText('hsn', 'HSN/SAC', 12),
    ...(quantity ? [{ heading: 'Quantity', spans: count, width: 12, holds: 'quantities' as const }] : []),
    ...(price ? [figures(design.pricesHoldTax ? 'Rate with tax' : 'Rate', 'price', 14)] : []),
    ...(discount || discountRate ? [figures('Discount', 'discount', 13)] : []),
    figures('Taxable value', 'taxable', 16),
    ...taxes,
    ...(cessRate ? [figures('Cess', 'cess', 13)] : []),
  ];
  return { kind: 'lines', columns, list: 'lines' };
}

function taxColumn(name: string, value: string): LineColumn {
  const spans = [figuresOf(value), '\nat ', { tag: `${value}Rate` }, '%'];
  return { heading: `${name} (₹)`, spans, width: 14, holds: 'amounts' };
}
