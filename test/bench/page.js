// Gives 50,000 rows to the offline page and to the command. The preview must show before the command ends.
// The page's longest pause is taken over a whole job: paging, a correction, two downloads, and statements from those rows.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startChromium } from '../support/chromium.js';
import { writeCsv, writeWorkbook } from './sales-files.js';

const inDist = (name) => new URL(`../../dist/${name}`, import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'inr-bench-'));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function seconds(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

/** A timer that should fire every 10 ms shows how long the page was unable to answer. */
function watchPauses() {
  let last = performance.now();
  globalThis.longestPause = 0;
  setInterval(() => {
    globalThis.longestPause = Math.max(globalThis.longestPause, performance.now() - last);
    last = performance.now();
  }, 10);
}

function download(page, name) {
  return Promise.all([
    page.waitForEvent('download', { timeout: 0 }),
    page.getByRole('button', { name }).click(),
  ]);
}

async function makeLetters(page) {
  await page.getByRole('link', { name: 'Letters' }).click();
  await page.getByLabel('Firm’s name').pressSequentially('Example Traders');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByLabel('That is right').check();
  await page.getByLabel('Keep them, as advances or credits').check();
  await page.getByLabel('Keep them', { exact: true }).check();
  await download(page, 'Download one Word file');
}

async function inPage(path) {
  const browser = await startChromium();
  const page = await browser.newPage();
  await page.goto(inDist('page.html').href);
  await page.evaluate(watchPauses);
  const preview = await seconds(async () => {
    await page.getByLabel('Choose a file').setInputFiles(path);
    await page.waitForFunction(() => globalThis.document.body.textContent.includes('INV-20'));
  });
  await download(page, 'Download Excel');
  await page.getByRole('button', { name: 'Later rows' }).click();
  await page.getByLabel('Figures are in').selectOption('Lakhs');
  await download(page, 'Download CSV');
  await makeLetters(page);
  const pause = await page.evaluate(() => globalThis.longestPause);
  await browser.close();
  return { preview, pause };
}

function inCommand(path) {
  const words = [fileURLToPath(inDist('cli.js')), 'sheet', path, '--add', 'words', '-o', 'out.xlsx'];
  return seconds(() => execFileSync(process.execPath, words, { cwd: folder, stdio: 'pipe' }));
}

console.log('| File | Preview, s | Command, s | Longest pause, ms |\n|---|--:|--:|--:|');
for (const [type, write] of Object.entries({ XLSX: writeWorkbook, CSV: writeCsv })) {
  const path = join(folder, `in.${type.toLowerCase()}`);
  await write(path, 50_000);
  const runs = [];
  while (runs.length < 3) runs.push({ ...(await inPage(path)), command: await inCommand(path) });
  const [preview, command, pause] = ['preview', 'command', 'pause'].map((name) =>
    median(runs.map((run) => run[name])),
  );
  console.log(
    `| ${type}, 50,000 rows | ${preview.toFixed(2)} | ${command.toFixed(2)} | ${pause.toFixed(0)} |`,
  );
}
rmSync(folder, { recursive: true });
