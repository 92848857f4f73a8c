// Says in a sentence how each document's amount comes about. The user confirms that before anything is sent.
import { quote } from '../../../../src/errors.js';
import { listSome } from '../../../sheets/phrases.js';
import type { LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import { type FieldColumns, fixedRate, GST_RATES } from '../../ready/fields.js';

const MAX_COLUMNS_LISTED = 6;

/** A template of the user's own names its columns itself, and so only its grouping is in doubt. */
export function describeAmounts({ kind, choices }: LettersJob, form: LetterForm): string | undefined {
  const { chosen, grouping } = form;
  const group = grouping.by === 'column' ? quote(grouping.column) : 'row';
  if (kind === 'own')
    return grouping.by === 'column' ? `There is one document for each ${group}.` : undefined;

  const amount = kind === 'invoice' ? describeLine(chosen, choices.pricesHoldTax) : describeSum(form);
  return [`There is one ${kind} for each ${group}.`, amount, ...describeUnused(form)].join(' ');
}

function describeSum({ chosen: { amount, paid }, grouping }: LetterForm): string {
  const start = grouping.by === 'row' ? 'It is for' : 'It adds up';
  return `${start} ${quote(amount)}${paid ? `, less the payments under ${quote(paid)}` : ''}.`;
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
  const used = Object.values({ ...chosen, billed: '' });
  const unused = columns.filter(({ name, isAmount }) => isAmount && !used.includes(name));
  const names = unused.slice(0, MAX_COLUMNS_LISTED).map(({ name }) => quote(name));
  return unused.length > 0 ? [`Not counted: ${listSome(names, unused.length)}.`] : [];
}
