import express from 'express';
import { engine } from 'express-handlebars';
import Handlebars from 'handlebars';
import runtime from 'handlebars/runtime.js';
import hbs from 'hbs';
import { createHandlebars, inrHelpers, registerINRHelpers } from 'inr-format/handlebars';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../support/errors.js';
import { folderWith } from '../../support/files.js';
import { serve } from '../../support/server.js';

const render = (template, context = {}, defaults = undefined) =>
  createHandlebars(Handlebars, defaults).compile(template)(context);

describe('helpers', () => {
  const rows = [{ amount: 0.1, tax: { total: 1 } }, { amount: '0.20' }, { amount: 'Rs. 1,00,000/-' }, {}];
  const lines = [{ item: 'Desk', price: '₹1,499.50', quantity: '3', discount: '', rate: '18%' }];

  test.each([
    ['{{inr amount}}', { amount: 1234567.5 }, '₹12,34,567.50'],
    ['{{inr amount compact=true}}', { amount: 150000 }, '₹1.5L'],
    ['<<inr amount compact=true>>', { amount: 150000 }, '₹1.5L'],
    ['{{inr amount compact="long" decimals="1"}}', { amount: '32000000' }, '₹3.2 Crore'],
    ['{{inr amount compact="false"}}', { amount: 150000 }, '₹1,50,000.00'],
    ['{{inrWords amount words="cheque"}}', { amount: 500000 }, 'Rupees Five Lakh Only'],
    ['{{inrRange a b compact=true}}', { a: 500000, b: 2e7 }, '₹5L – ₹2Cr'],
    ['{{#each (inrParts 1234.5)}}[{{value}}]{{/each}}', {}, '[₹][1][,][234][.][50]'],
    ['{{#each list}}<<inr this decimals=0>>;{{/each}}', { list: [0, 100000] }, '₹0;₹1,00,000;'],
    ['[{{inr missing}}]', {}, '[]'],
    ['{{inr amount fallback="-"}}', { amount: null }, '-'],
    ['{{inr 5 symbol=s}}', { s: '<b>' }, '&lt;b&gt;5.00'],
    ['{<<inr 5 symbol=s>>}', { s: '<b>' }, '{&lt;b&gt;5.00}'],
    ['a << b >> c <<other>> \\<<inr 5>>', {}, 'a << b >> c <<other>> <<inr 5>>'],
    ['{{{note}}}', { note: '<<inr 5>>' }, '<<inr 5>>'],
    ['{{inr amount}}', { amount: '2.5 lakh' }, '₹2,50,000.00'],
    ['{{inr amount ledger="credit"}}', { amount: '500 Dr' }, '₹500.00 Dr'],
    [
      '{{inr amount symbol=s}}',
      { amount: new Handlebars.SafeString('5'), s: new Handlebars.SafeString('<') },
      '&lt;5.00',
    ],
    ['{{inrRange a b fallback="?"}}', { a: 5 }, '?'],
    ['{{inr (inrSum rows "amount")}}', { rows }, '₹1,00,000.30'],
    ['{{inr (inrSum rows "tax.total")}}', { rows }, '₹1.00'],
    ['{{inr (inrSum list)}}', { list: [1n, '0.5'] }, '₹1.50'],
    ['[{{inr (inrSum rows "amonut")}}{{inr (inrSum rows "__proto__")}}]', { rows }, '[]'],
    ['{{#with (inrGST 1000 18)}}{{inr cgst}} {{inr total}}{{/with}}', {}, '₹90.00 ₹1,180.00'],
    ['{{#with (inrGST 118 "18" inclusive="true" interState=true)}}{{igst}}{{/with}}', {}, '18'],
    [
      '{{#with (inrInvoice lines)}}{{#each lines}}{{item}} {{inr taxable}} {{/each}}{{inr total}}{{/with}}',
      { lines },
      'Desk ₹4,498.50 ₹5,308.00',
    ],
  ])('%s', (template, context, output) => {
    expect(render(template, context)).toBe(output);
  });

  test.each([
    [{ compact: true }, '{{inr 150000 notation="standard"}}', '₹1,50,000.00'],
    [{ notation: 'compact' }, '{{inr 150000 compact=false}}', '₹1,50,000.00'],
    [{ compact: 'long' }, '{{inr 150000 compactStyle="short"}} {{inrWords 2}}', '₹1.5L Two Rupees'],
    [{ decimals: 2 }, '{{inr 5 maximumFractionDigits=0}}', '₹5'],
    [{ minimumFractionDigits: 3 }, '{{inr 5 decimals=1}}', '₹5.0'],
    [
      { compact: true, maximumSignificantDigits: 2 },
      '{{inr 123456}} {{inrWords 101.5}}',
      '₹1.2L One Hundred One Rupees and Fifty Paise',
    ],
    [{ ledger: 'credit', minorUnits: true }, '{{inr "5,000 Dr"}}', '₹50.00 Dr'],
    [{}, '{{#with (inrGST 100 "28%" cessRate="12%")}}{{cess}}{{/with}}', '12'],
    [{ words: 'cheque' }, '{{inrWords 2}}', 'Rupees Two Only'],
    [{ symbol: 'Rs. ' }, '{{inr 5}} {{inr 5 currency="USD"}}', 'Rs. 5.00 $5.00'],
    [{ minorUnits: true }, '{{#with (inrGST 10001 18)}}{{inr cgst}} {{inr total}}{{/with}}', '₹9.00 ₹118.01'],
  ])('over the defaults %j, %s is %s', (defaults, template, output) => {
    expect(render(template, {}, defaults)).toBe(output);
  });

  test.each([
    ['\n\n{{inr "soon"}}', 'unreadable', /^\{\{inr\}\} on line 3: .*soon/],
    ['a\n{{#if 1}}\n\n<<inrWords "soon">>{{/if}}', 'unreadable', /^\{\{inrWords\}\} on line 4/],
    ['{{inr amount strict=true}}', 'invalid-amount', /missing/],
    ['{{inr 5 compact=long strict=true}}', 'invalid-option', /quotes/],
    ['{{inr amount compcat=true}}', 'unknown-option', /compcat/],
    ['{{inr}}', 'invalid-amount', /takes an amount/],
    ['{{inr 5 "compact"}}', 'invalid-amount', /name=value/],
    ['{{inr false}}', 'invalid-amount', /false/],
    ['{{#inr 5}}{{/inr}}', 'invalid-option', /block/],
    ['{{inr "₹5" minorUnits=true}}', 'ambiguous', /minorUnits/],
    ['{{inr "₹5" currency="USD"}}', 'ambiguous', /USD/],
    ['{{inr "₹ (5)" locale="en-u-cu-usd"}}', 'ambiguous', /USD/],
    ['{{inr "1.5L" minorUnits=true}}', 'ambiguous', /minorUnits/],
    ['{{inr (inrSum rows minorUnits=true)}}', 'unknown-option', /around/],
    ['\n<<inr 5', 'unreadable', /line 2 has no closing/],
    ['<<inr 5}}{{{x}}}{{y>>', undefined, /./],
  ])('%j throws', (template, code, message) => {
    const error = thrownBy(() => render(template));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });

  test('a quantity in litres is not read as lakhs', () => {
    const lines = [{ price: 100, quantity: '2 L', rate: 0 }];
    expect(() => render('{{inr (inrInvoice lines)}}', { lines })).toThrow(
      /row 1: "2 L" is not a plain number/,
    );
  });

  test("a call's options never turn a ledger's Cr into crore", () => {
    expect(render('{{inr "500 Cr" currencySign="accounting"}}', {}, { ledger: 'credit' })).toBe('₹500.00 Cr');
  });

  test('a bad default fails at once', () => {
    expect(thrownBy(() => inrHelpers({ decimals: -1 })).code).toBe('invalid-option');
  });

  test('the fast path of {{inr}} equals the general one', () => {
    const amounts = [0, -0.004, 1.005, -1234567.5, 1e15, 1e21];
    expect(render('{{#each this}}{{inr this}};{{/each}}', amounts, { decimals: 1 })).toBe(
      render('{{#each this}}{{inr this decimals=1}};{{/each}}', amounts),
    );
  });
});

describe('<<…>> tags', () => {
  test.each([
    ['{{!-- <<inr 5>> --}}{{{lookup this "<<inr 5>>"}}}', ''],
    ['<<inr 5 symbol=">>">>', '&gt;&gt;5.00'],
    ['a  <<~inr 5~>>  b', 'a₹5.00b'],
    ['\\\\<<inr 5>>', '\\₹5.00'],
    ['<<inrx 5>>', '<<inrx 5>>'],
    ['<td><<inr 5>></td>', '<td>₹5.00</td>'],
    ['{{#if 1}}\n<<inr 5>>\n{{else}}\n<<inr 6>>\n{{/if}}\n', '₹5.00\n'],
    ['{{#if 0}}a{{else if 1}}<<inr 6>>{{/if}}', '₹6.00'],
    ['{{#*inline "cell"}}<<inr 7>>{{/inline}}{{> cell}}', '₹7.00'],
  ])('%j gives %j', (template, output) => {
    expect(render(template)).toBe(output);
  });

  test('work in partials and strict mode, and not in raw blocks', () => {
    const handlebars = createHandlebars(Handlebars);
    handlebars.registerPartial('cell', '<<inr amount>>');
    handlebars.registerHelper('raw', (options) => options.fn());
    const template = handlebars.compile('{{> cell}} {{{{raw}}}}<<inr 5>>{{{{/raw}}}}', { strict: true });
    expect(template({ amount: 5 })).toBe('₹5.00 <<inr 5>>');
  });

  test('precompile for handlebars/runtime', () => {
    const source = createHandlebars(Handlebars).precompile('<<inr a compact=true>> {{inrWords a}}');
    const template = createHandlebars(runtime).template(new Function(`return ${source}`)());
    expect(template({ a: 100000 })).toBe('₹1L One Lakh Rupees');
  });

  test('leave the global Handlebars alone', () => {
    createHandlebars(Handlebars);
    expect([Handlebars.compile('<<inr 5>>')({}), Handlebars.helpers.inr]).toEqual(['<<inr 5>>', undefined]);
  });
});

describe('view engines', () => {
  function hbsEngine() {
    const instance = hbs.create();
    registerINRHelpers(instance);
    return instance.__express;
  }

  test.each([
    [
      'express-handlebars with an environment',
      '<<inr a>>',
      () => engine({ handlebars: createHandlebars(Handlebars), defaultLayout: false }),
    ],
    [
      'express-handlebars with helpers',
      '{{inr a}}',
      () => engine({ helpers: inrHelpers(), defaultLayout: false }),
    ],
    ['hbs', '{{inr a}}', hbsEngine],
    ['hbs with an environment', '<<inr a>>', () => hbs.create(createHandlebars(Handlebars)).__express],
  ])('%s', async (_, view, createEngine) => {
    const app = express()
      .engine('hbs', createEngine())
      .set('views', folderWith({ 'page.hbs': view })());
    const get = await serve(app.get('/', (request, response) => response.render('page.hbs', { a: 123456 })));
    expect(await (await get('/')).text()).toBe('₹1,23,456.00');
  });
});

test.each([
  [{}, { price: '1,000.00', cessPerUnit: 'Rs 2' }, '₹100.00 ₹1,000.00 ₹162.00 ₹5.00 ₹1,069.00'],
  [{ minorUnits: true }, { price: 100000, cessPerUnit: 200 }, '₹100.00 ₹1,000.00 ₹162.00 ₹5.00 ₹1,069.00'],
])('inrInvoice takes a whole invoice, under %j', (defaults, line, text) => {
  const template = createHandlebars(Handlebars, defaults).compile(
    '{{#with (inrInvoice bill interState=true)}}{{inr discount}} {{inr lines.0.price}} {{inr byHsn.0.igst}} {{inr adjustments.0.amount}} {{inr total}}{{/with}}',
  );
  const adjustments = [{ amount: defaults.minorUnits ? 500 : 5 }];
  expect(template({ bill: { lines: [{ ...line, rate: '18%' }], discountRate: 10, adjustments } })).toBe(text);
  expect(() => template({ bill: { lines: [{ ...line, rate: 18, qty: 2 }] } })).toThrow(
    /did you mean quantity/,
  );
});

test('in paise, the figures of an e-invoice are in paise too', () => {
  const source =
    '{{#with (inrInvoice bill)}}{{inr invoiceValue}} {{inr cessByValue}} {{inr cessByUnit}}{{/with}}';
  const bill = {
    lines: [{ price: 10000, rate: 0, cessRate: 5, cessPerUnit: 200 }],
    adjustments: [{ amount: -700 }],
  };
  expect(createHandlebars(Handlebars, { minorUnits: true }).compile(source)({ bill })).toBe(
    '₹107.00 ₹5.00 ₹2.00',
  );
});
