// What a person does on the offline page, for the tests that drive it in a browser.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { expect, onTestFinished } from 'vitest';
import { useBrowser } from './browser.js';
import { folderWith, inProject } from './files.js';

/** Gives a function that opens the page from disk. Any request beyond the page itself fails the test. */
export function usePage() {
  const newPage = useBrowser();
  return async (hash = '', options = {}, path = inProject('dist/page.html')) => {
    const page = await newPage(options);
    const address = pathToFileURL(path).href;
    const requests = [];
    page.context().on('request', (request) => requests.push(request.url()));
    await page.goto(address + hash);
    onTestFinished(() => {
      const isOwn = (url) => /^(blob|data):/.test(url) || url.startsWith(address);
      expect(requests.filter((url) => !isOwn(url))).toEqual([]);
    });
    return page;
  };
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true }).filter({ visible: true });
export const shows = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
export const goTo = (page, view) => page.getByRole('navigation').getByRole('link', { name: view }).click();

/** Drops files on the page. `files` has the content of each by its name. */
export function drop(page, files) {
  const list = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString('base64'),
  ]);
  return page.evaluate((dropped) => {
    const dataTransfer = new globalThis.DataTransfer();
    for (const [name, base64] of dropped)
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name));
    const event = new globalThis.DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
    globalThis.document.body.dispatchEvent(event);
  }, list);
}

/** Clicks a button, and gives the path of the file that it downloads, under its own name. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = folderWith()(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export async function downloadText(page, name) {
  return readFileSync(await download(page, name), 'utf8');
}

/** Also holds that the page is no wider than its window. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const overflow = await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth);
  expect(overflow).toBe(0);
}

/** Presses Tab until the control with this text or label has the focus. */
export async function tabTo(page, name) {
  const nameInFocus = () =>
    page.evaluate(() => {
      const { ariaLabel, labels, textContent } = globalThis.document.activeElement;
      return (ariaLabel ?? labels?.[0]?.textContent ?? textContent).trim();
    });
  for (let count = 0; count < 100; count++) {
    if ((await nameInFocus()) === name) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`The keyboard does not reach "${name}".`);
}

export async function enterFirm(page) {
  await field(page, 'Firm’s name').fill('Example Traders');
  await field(page, 'Firm’s address').fill('1 Example Street\nPune 411001');
  await field(page, 'Firm’s GSTIN').fill('27AAAAA0000A1Z5');
}
