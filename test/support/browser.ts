import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startChromium } from './chromium.js';

/** Starts Chromium for a file's tests. It gives a function that opens a page, in which any error fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await startChromium();
  });
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const page = await (await browser.newContext(options)).newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await page.context().close();
      expect(errors).toEqual([]);
    });
    return page;
  };
}
