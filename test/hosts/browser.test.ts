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

test("the playground's address leads to the page, in its language", async () => {
  const page = await open('/playground?lang=hi');
  await page.getByText('₹12.34 लाख').first().waitFor();
  expect(page.url()).toMatch(/\/page\?lang=hi#amount$/);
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
