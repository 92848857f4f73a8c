import { connect, type DevTools } from './devtools.js';
import type { PageFiles } from './page-files.js';
import { findProgram, type PrintRun, type Program, start, withScratch } from './programs.js';

const BROWSER: Program = {
  variable: 'CHROMIUM',
  onPath: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
  installed: [
    ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    'Google/Chrome/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ],
  advice: 'Printing HTML to PDF needs a browser. Install Chrome, Edge or Chromium',
};

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-first-run',
  '--disable-gpu',
  '--disable-extensions',
  '--disable-background-networking',
  '--disable-component-update',
  '--no-proxy-server',
  // No host name resolves. A hint such as `preconnect` makes no request, so intercepting requests would not stop it.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The paper and margins, in inches. A template's `@page` rule overrides them. */
const A4 = {
  paperWidth: 8.27,
  paperHeight: 11.69,
  marginTop: 0.6,
  marginBottom: 0.6,
  marginLeft: 0.6,
  marginRight: 0.6,
};

const HTTP_OK = 200;
const HTTP_NO_CONTENT = 204;

/** A request of the page, which the browser holds until it is answered. */
interface PausedRequest {
  requestId: string;
  request: { url: string };
}

/** Prints every page in one tab of one browser, with scripts off. */
export function printHtml({ jobs, signal }: PrintRun<string>, files: PageFiles): AsyncGenerator<Uint8Array> {
  const path = findProgram(BROWSER);
  return withScratch(async function* (scratch) {
    const browser = start(path, [...FLAGS, `--user-data-dir=${scratch}`, 'about:blank'], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      scratch,
      // The browser puts a socket in this folder, and a socket's path may have only about 100 characters.
      temporary: '.',
      signal,
    });
    try {
      const print = await openTab(connect(browser), files);
      for (const { make } of jobs) yield await print(files.prepare(make()));
    } finally {
      await browser.stop();
    }
  });
}

/**
 * Opens a tab, and returns a function that prints one HTML text in it. Every request of the tab is intercepted,
 * and answered with that text or from `files`.
 */
async function openTab(browser: DevTools, files: PageFiles): Promise<(html: string) => Promise<Uint8Array>> {
  const { targetId } = await browser.send<{ targetId: string }>('Target.createTarget', {
    url: 'about:blank',
  });
  const { sessionId } = await browser.send<{ sessionId: string }>('Target.attachToTarget', {
    targetId,
    flatten: true,
  });
  const send = <Result>(method: string, params?: object): Promise<Result> =>
    browser.send(method, params, sessionId);
  let currentHtml = '';

  async function answer({ requestId, request }: PausedRequest): Promise<void> {
    const file =
      request.url === files.address
        ? { type: 'text/html; charset=utf-8', body: Buffer.from(currentHtml) }
        : await files.load(request.url);
    await send('Fetch.fulfillRequest', {
      requestId,
      // A browser that gets "no content" stays on its page, so a value in the data cannot redirect it either.
      responseCode: file ? HTTP_OK : HTTP_NO_CONTENT,
      responseHeaders: file ? [{ name: 'Content-Type', value: file.type }] : [],
      body: file?.body.toString('base64') ?? '',
    });
  }

  browser.events.on('Fetch.requestPaused', (paused: PausedRequest) => {
    // A failure is ignored, since the browser may have dropped the request by the time that it is answered.
    answer(paused).catch(() => undefined);
  });
  await send('Fetch.enable');
  await send('Page.enable');
  await send('Emulation.setScriptExecutionDisabled', { value: true });

  return async (html) => {
    currentHtml = html;
    await Promise.all([browser.next('Page.loadEventFired'), send('Page.navigate', { url: files.address })]);
    const { data } = await send<{ data: string }>('Page.printToPDF', {
      ...A4,
      preferCSSPageSize: true,
      printBackground: true,
    });
    return Buffer.from(data, 'base64');
  };
}
