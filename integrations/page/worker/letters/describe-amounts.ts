// Describes how each document's amount is worked out. The user must confirm that before anything is sent.
import { quote } from '../../../../src/errors.js';
import { listSome } from '../../../sheets/phrases.js';
import type { LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import { type FieldColumns, fixedRate, GST_RATES, NOT_MONEY, squashHeading } from '../../ready/fields.js';
import type { SheetColumn } from '../../ready/guess-columns.js';

const MAX_COLUMNS_LISTED = 6;

/**
 * Such as: There is one statement for each "Party". It adds up "Debit", less the payments under "Credit".
 * The user's own template names its columns itself, so only its grouping is described.
 */
export function describeAmounts({ kind, choices }: LettersJob, form: LetterForm): string | undefined {
  const { chosen, grouping } = form;
  const source = form.oneOfSheets === undefined ? '' : ` of the sheet ${quote(form.oneOfSheets)}`;
  const group = grouping.by === 'column' ? quote(grouping.column) : 'row';
  if (kind === 'own')
    return grouping.by === 'column' ? `There is one document for each ${group}${source}.` : undefined;

  const amount =
    kind === 'invoice' ? describeInvoiceLine(chosen, choices.pricesIncludeTax) : describeSum(form);
  return [`There is one ${kind} for each ${group}${source}.`, amount, ...describeUnused(form)].join(' ');
}

function describeSum({ chosen: { amount, paid }, grouping, signOfPayments }: LetterForm): string {
  const start = grouping.by === 'row' ? 'It is for' : 'It adds up';
  const payments = paid ? `, less the payments under ${quote(paid)}` : '';
  const sign = signOfPayments < 0 ? ', which are written as negative' : '';
  return `${start} ${quote(amount)}${payments}${sign}.`;
}

function describeInvoiceLine(chosen: FieldColumns, pricesIncludeTax: boolean): string {
  const { price, quantity, value, discount, discountRate, gstRate = '', cessRate, state, gstin } = chosen;
  const times = quantity ? ` times ${quote(quantity)}` : ', billed once';
  const isFixedRate = GST_RATES.map(fixedRate).includes(gstRate);
  const rate = isFixedRate ? gstRate : quote(gstRate);

  const parts = [price ? `${quote(price)}${times}` : quote(value)];
  if (discount) parts.push(`less ${quote(discount)}`);
  if (discountRate) parts.push(`less ${quote(discountRate)} in per cent`);
  parts.push(`${pricesIncludeTax ? 'which includes' : 'plus'} GST at ${rate}`);
  if (cessRate) parts.push(`and cess at ${quote(cessRate)}`);

  const source = [state, gstin].find(Boolean);
  const supply = source ? ` The customer’s state comes from ${quote(source)}.` : '';
  return `Each line is ${parts.join(', ')}.${supply}`;
}

/**
 * Lists the columns that may hold money and are not used, so that the user notices a missed opening balance or
 * credit note.
 */
function describeUnused({ columns, chosen }: LetterForm): string[] {
  // The column "Amount of the bill" is printed, but is no part of the sum.
  const counted = Object.values(chosen).filter((name) => name !== chosen.billed);
  const mayBeMoney = ({ name, isAmount, hasNumbers }: SheetColumn): boolean =>
    isAmount || (hasNumbers && !NOT_MONEY.test(squashHeading(name)));
  const unused = columns.filter((column) => mayBeMoney(column) && !counted.includes(column.name));
  const names = unused.slice(0, MAX_COLUMNS_LISTED).map(({ name }) => quote(name));
  return unused.length > 0 ? [`Not counted: ${listSome(names, unused.length)}.`] : [];
}
