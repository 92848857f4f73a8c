import { mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { fault } from '../../../src/errors.js';
import {
  findProgram,
  PATIENCE_SECONDS,
  type PrintRun,
  type Program,
  type Running,
  start,
  withScratch,
} from './programs.js';

const LIBREOFFICE: Omit<Program, 'advice'> = {
  variable: 'SOFFICE',
  onPath: ['soffice', 'libreoffice'],
  installed: ['LibreOffice.app/Contents/MacOS/soffice', 'LibreOffice/program/soffice.com'],
};

/**
 * Calc then prints as Excel does in India: a short date has its day first, and `#,##0` groups in lakhs. It also works
 * out every formula itself, and trusts no stored result.
 */
const CALC_SETTINGS = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>en-IN</value></prop></item>
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

interface Application {
  name: string;
  prints: string;
  extension: string;
  settings?: string;
}

const APPLICATIONS: Record<'word' | 'excel', Application> = {
  word: { name: 'LibreOffice Writer', prints: 'a Word document', extension: 'docx' },
  excel: { name: 'LibreOffice Calc', prints: 'a workbook', extension: 'xlsx', settings: CALC_SETTINGS },
};

/** LibreOffice silently drops the arguments after about 250. */
const FILES_A_START = 200;
const POLL_MILLISECONDS = 100;

/** A long document gets a second more for each of this many bytes. */
const BYTES_A_SECOND = 10_000;
/** It says this at every start where there is no Java, which printing does not need. */
const JAVA_WARNING = /^.*javaldx.*$/m;

/** Prints through one LibreOffice, with a profile of its own so that an open one is not disturbed. */
export function printOffice(
  kind: keyof typeof APPLICATIONS,
  { jobs, signal }: PrintRun<AsyncIterable<Uint8Array>>,
  patienceSeconds = PATIENCE_SECONDS,
): AsyncGenerator<Uint8Array> {
  const application = APPLICATIONS[kind];
  const { name, prints, extension: source, settings } = application;
  const path = findProgram({ ...LIBREOFFICE, advice: `Printing ${prints} to PDF needs ${name}. Install it` });
  return withScratch(async function* (folder) {
    const file = (index: number, extension: string): string => join(folder, `${index}.${extension}`);
    const profile = pathToFileURL(join(folder, 'profile')).href;
    if (settings) {
      await mkdir(join(folder, 'profile', 'user'), { recursive: true });
      await writeFile(join(folder, 'profile', 'user', 'registrymodifications.xcu'), settings);
    }
    const flags = [
      `-env:UserInstallation=${profile}`,
      '--headless',
      '--convert-to',
      'pdf',
      '--outdir',
      folder,
    ];

    for (let first = 0; first < jobs.length; first += FILES_A_START) {
      const batch = jobs.slice(first, first + FILES_A_START);
      for (const [index, { make }] of batch.entries())
        await writeFile(file(index, source), make(), { signal });
      const office = start(path, [...flags, ...batch.map((_, index) => file(index, source))], {
        stdio: ['ignore', 'ignore', 'pipe'],
        scratch: folder,
        temporary: folder,
        signal,
      });
      try {
        for (const [index, { place }] of batch.entries()) {
          const seconds =
            patienceSeconds + Math.floor((await stat(file(index, source))).size / BYTES_A_SECOND);
          const pdf = await waitForPdf(file(index, 'pdf'), office, seconds);
          signal.throwIfAborted();
          if (!pdf) throw await explainFailure(office, application, `the document of ${place}`, seconds);
          yield pdf;
          await rm(file(index, 'pdf'));
        }
      } finally {
        await office.stop();
      }
    }
  });
}

/** It gives `undefined` where LibreOffice has ended without the file, or the time is up. */
async function waitForPdf(path: string, office: Running, seconds: number): Promise<Uint8Array | undefined> {
  const deadline = Date.now() + seconds * 1000;
  let hasEnded = false;
  for (;;) {
    const pdf = await readFile(path).catch(() => undefined);
    if (pdf?.subarray(-32).includes('%%EOF')) return pdf;
    if (hasEnded || Date.now() > deadline) return undefined;
    hasEnded = (await Promise.race([office.ended, setTimeout(POLL_MILLISECONDS)])) !== undefined;
  }
}

async function explainFailure(
  { child, ended }: Running,
  { name, extension }: Application,
  what: string,
  seconds: number,
): Promise<Error> {
  const { exitCode, signalCode } = child;
  if (exitCode === null && signalCode === null)
    return fault(
      'print-failed',
      `LibreOffice did not print ${what} within ${seconds} seconds, and was stopped.`,
    );
  const log = (await ended).replace(JAVA_WARNING, '').trim();
  const cause =
    exitCode === 0
      ? `LibreOffice could not open ${what}. Write it as .${extension}, and see whether ${name} opens that.`
      : `LibreOffice stopped (${signalCode ?? `exit code ${exitCode}`}) before it had printed ${what}.`;
  return fault('print-failed', `${cause} ${log}`.trim());
}
