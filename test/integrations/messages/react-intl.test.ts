import { IntlMessageFormat } from 'intl-messageformat';
import { withINR } from 'inr-format/intl-messageformat';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createIntl, FormattedNumber, RawIntlProvider } from 'react-intl';
import { expect, test } from 'vitest';

const WORDS = '{a, number, inr-words}';

test.each([
  ['a message', { messages: { m: WORDS } }, 'दो रुपये'],
  ['a precompiled message', { messages: { m: new IntlMessageFormat(WORDS).getAst() } }, 'दो रुपये'],
  ['a default message', {}, 'Two Rupees'],
  [
    "the application's own style",
    {
      messages: { m: '{a, number, due}' },
      formats: { number: { due: { style: 'currency', currency: 'INR', symbol: 'Rs ' } } },
    },
    'Rs 2.00',
  ],
])('%s has our styles', (_, config, text) => {
  const intl = withINR(createIntl({ locale: 'hi', onError: () => {}, ...config }));
  expect(intl.formatMessage({ id: 'm', defaultMessage: WORDS }, { a: 2 })).toBe(text);
});

test.each([
  ['{a, number, inr-wrods}', 2],
  [WORDS, 'banana'],
])('%s with %s goes to onError, and shows no amount', (m, a) => {
  const errors = [];
  const intl = withINR(createIntl({ locale: 'en', messages: { m }, onError: (error) => errors.push(error) }));
  expect([intl.formatMessage({ id: 'm' }, { a }), errors.length]).toEqual([m, 1]);
});

test.each([
  [{ format: 'inr-compact' }, '₹1.5L'],
  [{ style: 'currency', currency: 'INR', maximumFractionDigits: 0 }, '₹1,50,000'],
  [{}, '150,000'],
])('FormattedNumber with %j', (props, text) => {
  const number = createElement(FormattedNumber, { value: 150000, ...props });
  expect(
    renderToStaticMarkup(
      createElement(RawIntlProvider, { value: withINR(createIntl({ locale: 'en' })) }, number),
    ),
  ).toBe(text);
});
