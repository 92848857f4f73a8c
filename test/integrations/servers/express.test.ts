import { setTimeout } from 'node:timers/promises';
import ejs from 'ejs';
import express5 from 'express';
import { engine } from 'express-handlebars';
import express4 from 'express4';
import Handlebars from 'handlebars';
import { toINRWords } from 'inr-format';
import { inrLocals } from 'inr-format/express';
import { createHandlebars } from 'inr-format/handlebars';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../support/arbitraries.js';
import { thrownBy } from '../../support/errors.js';
import { folderWith } from '../../support/files.js';
import { serve } from '../../support/server.js';

const sendLocale = (request, response) => response.send(response.locals.inr.locale);

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  async function page(name, view, options, handlebars = createHandlebars(Handlebars)) {
    const app = express()
      .engine('ejs', ejs.renderFile)
      .engine('hbs', engine({ handlebars, defaultLayout: false }))
      .set('views', folderWith({ [name]: view })())
      .use(inrLocals(options))
      .get('/', async (request, response) => {
        await setTimeout(Number(request.query.wait ?? 0));
        response.render(name, { a: 150000, list: [1, 2] });
      });
    const get = await serve(app);
    return async (path = '/') => (await get(path)).text();
  }

  test('EJS views call the local', async () => {
    const calls = ['inr(a)', 'inr(a, { symbol: "<" })', 'inr.compact(a)', 'inr.words(a)', 'inr.range(1, 2)'];
    const view = [...calls, 'inr.parts(5).length', 'list.map(inr)', 'inr(null)'].map(
      (call) => `<%= ${call} %>`,
    );
    expect((await (await page('page.ejs', view.join('|'), { decimals: 0 }))()).split('|')).toEqual([
      ...['₹1,50,000', '&lt;1,50,000', '₹2L', 'One Lakh Fifty Thousand Rupees', '₹1 – ₹2', '2', '₹1,₹2', ''],
    ]);
  });

  test("Handlebars helpers follow the request's language and options, inside blocks too", async () => {
    const view = '<<inr a compact=true>>|{{#each list}}{{inr this}}{{/each}}|{{inrWords 2 locale="en"}}';
    const get = await page('page.hbs', view, { locales: ['en', 'hi'], symbol: 'Rs ' });
    expect(await get('/?lang=hi')).toBe('Rs 1.5 लाख|Rs 1.00Rs 2.00|Two Rupees');
  });

  test('Handlebars views call the local where no helper is registered', async () => {
    const get = await page(
      'page.hbs',
      '{{inr a decimals=0}}|{{inr.words 2 only=true}}|{{inr.locale}}',
      {},
      Handlebars,
    );
    expect(await get()).toBe('₹1,50,000|Two Rupees Only|en-IN');
  });

  test.each([
    ['{{#inr.compact a}}{{/inr.compact}}', 'is not a block helper'],
    ['a\n{{inr.words a only=yes strict=true}}', '{{inr.words}} on line 2: options.only has no value'],
  ])('the local refuses %j, as a helper does', async (view, message) => {
    expect(await (await page('page.hbs', view))()).toContain(message);
  });

  test("concurrent requests never see each other's language", async () => {
    const get = await page('page.hbs', '{{inrWords a}}', { locales: LANGUAGES });
    const pages = await Promise.all(
      LANGUAGES.map((lang, index) => get(`/?lang=${lang}&wait=${60 - 4 * index}`)),
    );
    expect(pages).toEqual(LANGUAGES.map((locale) => toINRWords(150000, { locale })));
  });

  test.each([
    ['/', {}, 'en-IN'],
    ['/?lang=ta', { cookie: 'lang=hi' }, 'ta'],
    ['/?lang=HI_in', {}, 'hi-IN'],
    ['/', { cookie: 'xlang=hi; lang="ta"', 'accept-language': 'hi' }, 'ta'],
    ['/', { 'accept-language': 'en-US,hi;q=0.8' }, 'en-IN'],
    ['/', { 'accept-language': 'fr,hi-IN;q=0.8,en;q=0.5' }, 'hi-IN'],
    ['/', { 'accept-language': 'hi-IN,en;q=0.9,hi;q=0.8' }, 'hi-IN'],
    ['/', { 'accept-language': 'hi;q=0,*' }, 'en-IN'],
    ['/?lang=fr', { cookie: 'lang=%%%', 'accept-language': 'ta' }, 'ta'],
    ['/?lang=hi&lang=ta', {}, 'en-IN'],
    ['/?lang[a]=hi', {}, 'en-IN'],
    ['/?lang=__proto__', { 'accept-language': ';;,=' }, 'en-IN'],
    ['/?lang=hi-u-cu-usd', {}, 'hi-IN'],
  ])('%s with %j is in %s', async (path, headers, locale) => {
    const get = await serve(express().use(inrLocals({ locales: ['en-IN', 'hi-IN', 'ta'] }), sendLocale));
    const response = await get(path, headers);
    expect([await response.text(), response.headers.get('vary')]).toEqual([
      locale,
      'Cookie, Accept-Language',
    ]);
  });

  test('the default locale is on offer too', async () => {
    const get = await serve(express().use(inrLocals({ locale: 'en', locales: ['hi', 'ta'] }), sendLocale));
    expect(await (await get('/', { 'accept-language': 'en, hi;q=0.1' })).text()).toBe('en');
  });

  test('the language can come from the path or the session', async () => {
    const locals = inrLocals({ locales: ['en', 'hi', 'ta'], from: ['params', 'session'], key: 'tongue' });
    const session = (request, response, next) => next(void (request.session = { tongue: 'ta' }));
    const get = await serve(express().get('/:tongue', session, locals, sendLocale));
    expect([await (await get('/hi')).text(), await (await get('/xx')).text()]).toEqual(['hi', 'ta']);
  });

  test('without a choice of languages it sets no Vary', async () => {
    const response = await (await serve(express().use(inrLocals({ locale: 'hi' }), sendLocale)))('/?lang=ta');
    expect([await response.text(), response.headers.get('vary')]).toEqual(['hi', null]);
  });
});

test.each([
  { locales: ['fr'] },
  { locales: 'hi' },
  { locales: ['hi'], from: ['body'] },
  { key: 'l' },
  { decimals: -1 },
])('%j fails at start-up', (options) => {
  expect(thrownBy(() => inrLocals(options)).code).toBe('invalid-option');
});
