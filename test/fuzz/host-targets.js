// Damaged templates, messages and requests, each in its real host.
import assert from 'node:assert/strict';
import Handlebars from 'handlebars';
import { createInstance } from 'i18next';
import { registerINRFilters } from 'inr-format/filters';
import { createHandlebars } from 'inr-format/handlebars';
import { registerINRFormats } from 'inr-format/i18next';
import { inrMessage, withINR } from 'inr-format/intl-messageformat';
import { inrCustomFormatters } from 'inr-format/messageformat';
import { inrForRequest } from 'inr-format/view';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { createIntl } from 'react-intl';
import { pick } from './choices.js';
import { edited } from './mutate.js';
import { comesFrom, inHost, unlessRefused } from './outcomes.js';

/** Matches "₹NaN". */
const BROKEN_AMOUNT = /₹(NaN|undefined|null|\[object|Infinity)/;
/** Matches a line of a stack, such as "at new NumberFormat". */
const INTL_HOSTS = /node_modules.(intl-messageformat|react-intl|@formatjs)|new (Number|DateTime)Format/;

const handlebars = createHandlebars(Handlebars);
const MARKUP = '<img src=x>';
const tags = {
  input: edited(
    [
      '<p><<inr a compact=true>></p>',
      '{<<inr none fallback=markup>>} \\<<inr a>>',
      '{{#each list}}<<inrWords this words="cheque">>\n{{/each}}',
      '{{! <<inr a>> }}<<inrRange a (inrSum list) symbol=markup>> a << b',
    ],
    [
      '<<',
      '>>',
      '<<inr ',
      ' a',
      '=',
      '(',
      ')',
      '{',
      '}',
      '~',
      '&',
      '[',
      ']',
      '@',
      '../',
      'decimals=1',
      'inrParts',
      'inrGST a 18',
      'inrInvoice list',
    ],
  ),
  run(template) {
    const context = { a: 150000, list: [1, '2 lakh'], markup: MARKUP };
    // What the host itself cannot read, or prints unescaped, is not ours to judge.
    try {
      if (Handlebars.compile(template)(context).includes(MARKUP)) return;
    } catch {
      return;
    }
    try {
      assert.ok(!handlebars.compile(template)(context).includes(MARKUP));
    } catch (error) {
      const isFromHost = error instanceof Handlebars.Exception || comesFrom(/node_modules.handlebars/, error);
      if (!isFromHost) throw error;
    }
  },
};

const messages = {
  input: edited(
    [
      'Pay {a, inr, compact=long decimals=1}',
      "{n, plural, one {{a, inr, words}} other {# of '{a, inr}' {a, number, inr-cheque}}}",
      '{a, inr, symbol="Rs. "} {a, number, ::currency/INR scale/0.01 .00}',
    ],
    ['{', '}', ',', '=', '{a, inr}', ', inr', ' locale=hi', ' cheque', '::', 'inr-', '#', 'compact-short'],
  ),
  run(message) {
    const values = { a: 150000, n: 2 };
    const style = message.slice(message.indexOf('inr,') + 'inr,'.length, message.indexOf('}'));
    unlessRefused(() => inrCustomFormatters().inr(values.a, 'en', style));
    const intl = withINR(createIntl({ locale: 'en', messages: { message }, onError: () => undefined }));
    assert.doesNotMatch(String(intl.formatMessage({ id: 'message' }, values)), BROKEN_AMOUNT);
    // Placeholders that are not ours go to `Intl`, as they do without us.
    const text = inHost(INTL_HOSTS, () => String(inrMessage(message).format(values)));
    assert.doesNotMatch(text ?? '', BROKEN_AMOUNT);
  },
};

const DATA = { a: 150000, text: '2 lakh', none: null, list: [{ price: 5, rate: 18 }], markup: MARKUP };
const FILTER_PIECES = [
  ...'|(),:=[]{}.',
  ...'inr inrWords inrRange inrSum inrGST inrInvoice inrParts a text none list nil "cheque" compact true'.split(
    ' ',
  ),
];

/** A template's text may print what it likes, so the filters' own errors are caught at their source. */
function filtersIn(engine, hostErrorName, samples, render) {
  const faults = [];
  const method = engine.registerFilter ? 'registerFilter' : 'addFilter';
  const watch = (name, filter) =>
    engine[method](name, function (...values) {
      try {
        const result = filter.apply(this, values);
        assert.doesNotMatch(String(result), BROKEN_AMOUNT);
        return result;
      } catch (error) {
        faults.push(error);
        throw error;
      }
    });
  registerINRFilters({ [method]: watch });
  return {
    input: edited(samples, FILTER_PIECES),
    run(source) {
      try {
        render(engine, source);
      } catch (error) {
        assert.ok(faults.length > 0 || hostErrorName.test(error.name), error);
      }
      const [fault] = faults.splice(0);
      if (fault) throw fault;
    },
  };
}

const nunjucksFilters = filtersIn(
  new nunjucks.Environment(),
  /^Template render error$/,
  [
    '{{ a | inr("compact", decimals=2) }} {{ none | inr(fallback="-") }}',
    '{{ text | inrRange(a, {symbol: markup}) }} {{ list | inrSum("price") | inrWords }}',
    '{{ (a | inrGST(18, interState=true)).tax | inr }} {{ (list | inrInvoice).total }}',
  ],
  (engine, source) => engine.renderString(source, DATA),
);

const liquidFilters = filtersIn(
  new Liquid({ renderLimit: 1000, memoryLimit: 1e6 }),
  /Error$/,
  [
    '{{ a | inr: "compact", decimals: 2 }} {{ nil | inr: fallback: "-" }}',
    '{{ text | inrRange: a, symbol: markup }} {{ list | inrSum: "price" | inrWords }}',
    '{% assign tax = a | inrGST: 18, interState: true %}{{ tax.igst | inr }} {{ list | inrInvoice }}',
  ],
  (engine, source) => engine.parseAndRenderSync(source, DATA),
);

const translator = createInstance({ lng: 'en', initAsync: false, resources: {} });
await translator.init();
registerINRFormats(translator);
const i18next = {
  input: edited(
    ['{{a, inr(compact: true; decimals: 1)}}', '{{text, inrWords(cheque)}} {{none, inr(symbol: "Rs; ")}}'],
    [...'(),:;\'"', '{{', '}}', 'inr', 'inrWords', 'locale: hi', ', inr', 'words'],
  ),
  run(defaultValue) {
    const text = inHost(/node_modules.i18next/, () => translator.t('key', { ...DATA, defaultValue }));
    assert.doesNotMatch(text ?? '', BROKEN_AMOUNT);
  },
};

const inrFor = inrForRequest({ locales: ['en', 'hi', 'ta'] });
const requests = {
  input: edited(
    ['hi-IN,hi;q=0.9,en;q=0.8,*;q=0', 'id=1; lang=ta; b="x"', '/due?lang=hi-u-cu-usd&x=%E0%A4#top'],
    [...';,=%?&*', 'q=', 'lang=', 'ta', '-u-nu-deva', '//', 'http://['],
  ),
  run(text, random) {
    const request = pick(random, [
      { headers: { 'accept-language': text } },
      { headers: { cookie: text } },
      { headers: {}, url: text },
      { headers: {}, query: { lang: [text, { text }] } },
    ]);
    // No request may fail a page, or change its currency or digits.
    assert.equal(
      unlessRefused(() => inrFor(request)(150000)),
      '₹1,50,000.00',
    );
  },
};

export const HOST_TARGETS = {
  tags,
  messages,
  nunjucks: nunjucksFilters,
  liquid: liquidFilters,
  i18next,
  requests,
};
