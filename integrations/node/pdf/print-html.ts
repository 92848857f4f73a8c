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
  // A hint such as `preconnect` is no request, and would pass the check of requests.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** In inches. A template's `@page` rule overrides it. */
const A4 = {
  paperWidth: 8.27,
  paperHeight: 11.69,
  marginTop: 0.6,
  marginBottom: 0.6,
  marginLeft: 0.6,
  marginRight: 0.6,
};

/** Prints every page in one tab of one browser, with scripts off. */
export function printHtml({ jobs, signal }: PrintRun<string>, files: PageFiles): AsyncGenerator<Uint8Array> {
  const path = findProgram(BROWSER);
  return withScratch(async function* (scratch) {
    const browser = start(path, [...FLAGS, `--user-data-dir=${scratch}`, 'about:blank'], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      scratch,
      // It puts a socket there, whose path may have only about 100 characters.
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
  let page = '';

  async function answer({
    requestId,
    request,
  }: {
    requestId: string;
    request: { url: string };
  }): Promise<void> {
    const file =
      request.url === files.address
        ? { type: 'text/html; charset=utf-8', body: Buffer.from(page) }
        : await files.load(request.url);
    await send('Fetch.fulfillRequest', {
      requestId,
      // "No content" also keeps the page in place where a value would lead away from it.
      responseCode: file ? 200 : 204,
      responseHeaders: file ? [{ name: 'Content-Type', value: file.type }] : [],
      body: file?.body.toString('base64') ?? '',
    });
  }
  // The browser may have dropped a request by the time that it is answered.
  browser.events.on(
    'Fetch.requestPaused',
    (paused: Parameters<typeof answer>[0]) => void answer(paused).catch(() => undefined),
  );
  await send('Fetch.enable');
  await send('Page.enable');
  await send('Emulation.setScriptExecutionDisabled', { value: true });

  return async (html) => {
    page = html;
    await Promise.all([browser.next('Page.loadEventFired'), send('Page.navigate', { url: files.address })]);
    const { data } = await send<{ data: string }>('Page.printToPDF', {
      ...A4,
      preferCSSPageSize: true,
      printBackground: true,
    });
    return Buffer.from(data, 'base64');
  };
}
