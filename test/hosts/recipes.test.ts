// The recipes of the manual that need a browser or a PDF reader.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { readSheet } from 'inr-format/workbook';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { blocks, project, read } from '../support/manual.js';

const [REACT, CHART_AND_GRID] = blocks(read('docs/web-pages.md'), 'jsx');
const [AMOUNT_FIELD] = blocks(read('docs/forms.md'), 'jsx');
const newPage = useBrowser();

function bundle(recipe, use, platform = 'browser') {
  const stdin = { contents: recipe + use, loader: 'jsx' as const, resolveDir: project() };
  return buildSync({ stdin, platform, bundle: true, jsx: 'automatic', write: false, logLevel: 'error' })
    .outputFiles[0].text;
}

test('React hydrates what the server rendered', async () => {
  const price = '<Price amount="1234567.5" />';
  const input = bundle(
    REACT,
    `import { renderToString } from 'react-dom/server'; console.log(renderToString(${price}));`,
    'node',
  );
  const page = await newPage({ locale: 'de-DE' });
  await page.setContent(`<main>${execFileSync(process.execPath, { input, encoding: 'utf8' }).trim()}</main>`);
  const hydrate = `import { useEffect } from 'react'; import { hydrateRoot } from 'react-dom/client';
    function App() { useEffect(() => { window.isHydrated = true; }); return ${price}; }
    hydrateRoot(document.querySelector('main'), <App />);`;
  await page.addScriptTag({ content: bundle(REACT, hydrate) });
  await page.waitForFunction('window.isHydrated');
  expect(await page.textContent('main')).toBe('₹12,34,567.50');
});

test('a react-number-format field takes pasted text as the amount that it states', async () => {
  const page = await newPage();
  await page.setContent('<textarea></textarea><main></main>');
  const render = `import { createRoot } from 'react-dom/client';
    function App() {
      const [value, setValue] = useState('');
      return <><AmountField value={value} onChange={setValue} /><output>{value}</output></>;
    }
    createRoot(document.querySelector('main')).render(<App />);`;
  await page.addScriptTag({ content: bundle(AMOUNT_FIELD, render) });
  const field = page.getByLabel('Amount');
  const shown = async () => [
    await field.inputValue(),
    await page.textContent('output'),
    await page.textContent('span'),
  ];
  async function paste(text) {
    await page.fill('textarea', text);
    await page.press('textarea', 'ControlOrMeta+A');
    await page.press('textarea', 'ControlOrMeta+C');
    await field.press('ControlOrMeta+V');
  }

  await paste('1.5 lakh');
  await expect.poll(shown).toEqual(['₹1,50,000', '150000', '']);
  await paste('Rs. 1,25,000.50/-');
  await expect.poll(shown).toEqual(['₹1,25,000.5', '125000.5', '']);
  await paste('$20');
  await expect.poll(shown).toEqual(['₹1,25,000.5', '125000.5', 'Enter the amount in rupees.']);
  await field.clear();
  await field.pressSequentially('2500');
  await expect.poll(shown).toEqual(['₹2,500', '2500', '']);
  await field.pressSequentially('k/-0');
  await expect.poll(shown).toEqual(['₹25,000', '25000', 'Enter an amount in figures, such as 1500.']);
  // A phone's keyboard inserts whole words.
  await page.keyboard.insertText('2 lakh');
  await expect.poll(shown).toEqual(['₹2,00,000', '200000', '']);
});

test('Chart.js and AG Grid show compact amounts', async () => {
  const page = await newPage();
  await page.setContent('<canvas></canvas><main style="height: 300px"></main>');
  const draw = `window.chart = drawChart(document.querySelector('canvas'), { labels: ['a'], datasets: [{ data: [200000] }] });
    drawGrid(document.querySelector('main'), [{ sales: 500 }, { sales: 25e6 }]);`;
  await page.addScriptTag({ content: bundle(CHART_AND_GRID, draw) });
  expect(await page.evaluate('chart.scales.y.ticks.map(({ label }) => label)')).toEqual(
    expect.arrayContaining(['₹0', '₹1L', '₹2L']),
  );
  await expect.poll(() => page.getByRole('gridcell').allTextContents()).toEqual(['₹500', '₹2.5Cr']);
});

test('PDFKit prints ₹ with a font that has it', () => {
  const cwd = project();
  copyFileSync(
    execFileSync('fc-match', ['-f', '%{file}', 'Noto Sans'], { encoding: 'utf8' }),
    join(cwd, 'NotoSans-Regular.ttf'),
  );
  writeFileSync(join(cwd, 'receipt.mjs'), blocks(read('docs/web-pages.md'), 'mjs')[0]);
  execFileSync(process.execPath, ['receipt.mjs'], { cwd });
  expect(execFileSync('pdftotext', ['receipt.pdf', '-'], { cwd, encoding: 'utf8' }).trim()).toBe(
    'Rs. 1,50,000.00\n₹1,50,000.00',
  );
});

test('writeSheet gives a workbook in a browser', async () => {
  const page = await newPage();
  const program = `import { writeSheet } from 'inr-format/spreadsheet';
    window.written = writeSheet([{ Party: 'Sample Mills', Amount: '1,25,000' }], { amounts: ['Amount'] });`;
  await page.addScriptTag({ content: bundle(program, '') });
  const bytes = await page.evaluate(async () => [...(await window.written)]);
  expect(await readSheet(Uint8Array.from(bytes))).toMatchObject([{ amounts: { Amount: '125000' } }]);
});
