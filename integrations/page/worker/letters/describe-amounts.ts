// Says in a sentence how each document's amount comes about. The user confirms that before anything is sent.
import { quote } from '../../../../src/errors.js';
import { listSome } from '../../../sheets/phrases.js';
import type { LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import { type FieldColumns, fixedRate, GST_RATES, NOT_MONEY, squashHeading } from '../../ready/fields.js';
import type { SheetColumn } from '../../ready/guess-columns.js';

const MAX_COLUMNS_LISTED = 6;

/** A template of the user's own names its columns itself, and so only its grouping is in doubt. */
export function describeAmounts({ kind, choices }: LettersJob, form: LetterForm): string | undefined {
  const { chosen, grouping } = form;
  const source = form.oneOfSheets === undefined ? '' : ` of the sheet ${quote(form.oneOfSheets)}`;
  const group = grouping.by === 'column' ? quote(grouping.column) : 'row';
  if (kind === 'own')
    return grouping.by === 'column' ? `There is one document for each ${group}${source}.` : undefined;

  const amount = kind === 'invoice' ? describeLine(chosen, choices.pricesHoldTax) : describeSum(form);
  return [`There is one ${kind} for each ${group}${source}.`, amount, ...describeUnused(form)].join(' ');
}

function describeSum({ chosen: { amount, paid }, grouping, signOfPayments }: LetterForm): string {
  const start = grouping.by === 'row' ? 'It is for' : 'It adds up';
  const payments = paid ? `, less the payments under ${quote(paid)}` : '';
  const sign = signOfPayments < 0 ? ', which are written as negative' : '';
  return `${start} ${quote(amount)}${payments}${sign}.`;
}

function describeLine(chosen: FieldColumns, pricesHoldTax: boolean): string {
  const { price, quantity, value, discount, discountRate, gstRate = '', cessRate, state, gstin } = chosen;
  const times = quantity ? ` times ${quote(quantity)}` : ', billed once';
  const isFixed = GST_RATES.map(fixedRate).includes(gstRate);
  const parts = [
    price ? `${quote(price)}${times}` : quote(value),
    discount && `less ${quote(discount)}`,
    discountRate && `less ${quote(discountRate)} in per cent`,
    `${pricesHoldTax ? 'which includes' : 'plus'} GST at ${isFixed ? gstRate : quote(gstRate)}`,
    cessRate && `and cess at ${quote(cessRate)}`,
  ];
  const source = [state, gstin].find(Boolean);
  const supply = source ? ` The customer’s state comes from ${quote(source)}.` : '';
  return `Each line is ${parts.filter(Boolean).join(', ')}.${supply}`;
}

/** An opening balance or a credit note that the guesses have missed comes to light here. */
function describeUnused({ columns, chosen }: LetterForm): string[] {
  // The amount of the bill is only shown.
  const counted = Object.values(chosen).filter((name) => name !== chosen.billed);
  const mayBeMoney = ({ name, isAmount, hasNumbers }: SheetColumn): boolean =>
    isAmount || (hasNumbers && !NOT_MONEY.test(squashHeading(name)));
  const unused = columns.filter((column) => mayBeMoney(column) && !counted.includes(column.name));
  const names = unused.slice(0, MAX_COLUMNS_LISTED).map(({ name }) => quote(name));
  return unused.length > 0 ? [`Not counted: ${listSome(names, unused.length)}.`] : [];
}
