import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { gstInvoice, toINR } from 'inr-format';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { app } from '../../examples/invoice/app.js';
import { invoice } from '../../examples/invoice/data.js';
import { LANGUAGES } from '../support/arbitraries.js';
import { useBrowser } from '../support/browser.js';
import { inProject } from '../support/files.js';
import { variedAmounts } from '../support/random.js';
import { firstSheet } from '../support/workbooks.js';

const PHONE = { width: 360, height: 740 };
const FORMS = [{}, { compact: true }, { compact: 'long' }, { words: true }, { words: 'cheque' }];
const { total } = gstInvoice({ lines: invoice.lines, discount: invoice.discount });

const newPage = useBrowser();
let server;
beforeAll(async () => {
  server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
});
afterAll(() => server.close());

async function open(path, options = {}) {
  const page = await newPage(options);
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  return page;
}

const outputs = (page) => page.locator('#forms output').allTextContents();

describe('the invoice', () => {
  test('switches its language, and Urdu runs from the right', async () => {
    const page = await open('/');
    expect(await page.textContent('#total')).toBe(toINR(total));
    await page.selectOption('[name=lang]', 'ur');
    await page.getByRole('button', { name: 'Show' }).click();
    await page.waitForURL(/lang=ur/);
    expect(await page.textContent('#words')).toBe(toINR(total, { words: 'cheque', locale: 'ur' }));
    expect(await page.$eval('#words', (words) => getComputedStyle(words).direction)).toBe('rtl');
  });

  test("follows the browser's language", async () => {
    const page = await open('/', { locale: 'ta-IN' });
    expect(await page.textContent('#words')).toBe(toINR(total, { words: 'cheque', locale: 'ta' }));
  });

  test('downloads as a workbook', async () => {
    const page = await open('/');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download XLSX' }).click(),
    ]);
    expect((await firstSheet(await download.path())).getSheetValues().flat()).toContain(
      toINR(total, { words: 'cheque' }),
    );
  });

  test('prints without its controls', async () => {
    const page = await open('/');
    await page.emulateMedia({ media: 'print' });
    expect(
      await Promise.all(['nav', '.controls', '#total'].map((selector) => page.isVisible(selector))),
    ).toEqual([false, false, true]);
  });

  test.each(['en', 'ur', 'ta'])('prints on one A4 page in %s', async (language) => {
    const pdf = await (await open(`/?lang=${language}`)).pdf({ preferCSSPageSize: true });
    expect(execFileSync('pdfinfo', ['-'], { input: pdf, encoding: 'utf8' })).toMatch(/Pages: +1\n[^]*\(A4\)/);
  });
});

describe('the playground', () => {
  test.each([
    ['2.5 lacs', 250000],
    ['Rupees Five Lakh Only', 500000],
    ['डेढ़ लाख', 150000],
    ['(₹1,234.50)', -1234.5],
  ])('reads %s', async (text, amount) => {
    const page = await open('/playground');
    await page.fill('#amount', text);
    expect(await outputs(page)).toEqual(FORMS.map((options) => toINR(amount, options)));
  });

  test('shows a refusal as text, and no amount', async () => {
    const page = await open('/playground');
    await page.fill('#amount', '5 <b>x</b>');
    expect(await page.textContent('#problem')).toContain('<b>x</b>');
    expect(await outputs(page)).toEqual(FORMS.map(() => ''));
  });

  test('works by keyboard alone, up to copying the code', async () => {
    const page = await open('/playground', { permissions: ['clipboard-read', 'clipboard-write'] });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Tab');
    await page.keyboard.type('1.5L');
    await press('Tab', 'ArrowDown', 'Tab', 'Tab', 'ArrowDown', 'Tab', 'Enter');
    await page.getByText('Copied: JavaScript').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
      "toINR('150000', { compact: true, locale: 'hi' })",
    );
  });
});

test.each(['/', '/?lang=ml', '/playground', '/playground?lang=ta'])(
  '%s fits the width of a phone',
  async (path) => {
    const page = await open(path, { viewport: PHONE });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  },
);

test('the <script> build prints what Node prints, in every language', async () => {
  const page = await open('/', { locale: 'de-DE' });
  await page.addScriptTag({ path: inProject('dist/inr-format.global.js') });
  const forms = [...FORMS, { numberingSystem: 'native' }, { currencyDisplay: 'name' }];
  const calls = LANGUAGES.flatMap((locale) =>
    forms.flatMap((form) => variedAmounts(100).map((amount) => [amount, { ...form, locale }])),
  );
  const printed = await page.evaluate((calls) => calls.map((call) => window.inrFormat.toINR(...call)), calls);
  expect(printed).toEqual(calls.map((call) => toINR(...call)));
});
