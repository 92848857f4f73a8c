import { mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { fault } from '../../../src/errors.js';
import {
  findProgram,
  TIMEOUT_SECONDS,
  type PrintRun,
  type Program,
  type RunningProgram,
  start,
  withScratch,
} from './programs.js';

const LIBREOFFICE: Omit<Program, 'advice'> = {
  variable: 'SOFFICE',
  onPath: ['soffice', 'libreoffice'],
  installed: ['LibreOffice.app/Contents/MacOS/soffice', 'LibreOffice/program/soffice.com'],
};

/**
 * These make Calc print as Excel does in India: a short date has its day first, and `#,##0` groups in lakhs. They
 * also make it recalculate every formula, and not trust the stored results.
 */
const CALC_SETTINGS = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>en-IN</value></prop></item>
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

interface Application {
  name: string;
  /** What it prints, as a message says it. */
  prints: string;
  extension: string;
  settings?: string;
}

const APPLICATIONS: Record<'word' | 'excel', Application> = {
  word: { name: 'LibreOffice Writer', prints: 'a Word document', extension: 'docx' },
  excel: { name: 'LibreOffice Calc', prints: 'a workbook', extension: 'xlsx', settings: CALC_SETTINGS },
};

/** How many files one start of LibreOffice is given. It silently drops the arguments after about 250. */
const FILES_PER_BATCH = 200;
const POLL_MILLISECONDS = 100;

/** A long document gets one second more before it times out for each of this many bytes. */
const BYTES_PER_EXTRA_SECOND = 10_000;
/**
 * Matches "Warning: failed to launch javaldx". LibreOffice prints that wherever Java is missing, but does not need
 * Java.
 */
const JAVA_WARNING = /^.*javaldx.*$/m;
/** A PDF is complete once "%%EOF" is among this many of its last bytes. */
const END_MARK_WITHIN = 32;

/** Prints Word or Excel documents to PDF. It starts LibreOffice once for each batch of them. */
export function printOffice(
  kind: keyof typeof APPLICATIONS,
  { jobs, signal }: PrintRun<AsyncIterable<Uint8Array>>,
  timeoutSeconds = TIMEOUT_SECONDS,
): AsyncGenerator<Uint8Array> {
  const application = APPLICATIONS[kind];
  const { name, prints, extension, settings } = application;
  const path = findProgram({ ...LIBREOFFICE, advice: `Printing ${prints} to PDF needs ${name}. Install it` });
  return withScratch(async function* (folder) {
    const sourcePath = (index: number): string => join(folder, `${index}.${extension}`);
    const pdfPath = (index: number): string => join(folder, `${index}.pdf`);
    const profile = await createProfile(folder, settings);
    const flags = [
      `-env:UserInstallation=${profile}`,
      '--headless',
      '--convert-to',
      'pdf',
      '--outdir',
      folder,
    ];

    for (let first = 0; first < jobs.length; first += FILES_PER_BATCH) {
      const batch = jobs.slice(first, first + FILES_PER_BATCH);
      for (const [index, { make }] of batch.entries()) await writeFile(sourcePath(index), make(), { signal });

      const office = start(path, [...flags, ...batch.map((_, index) => sourcePath(index))], {
        stdio: ['ignore', 'ignore', 'pipe'],
        scratch: folder,
        temporary: folder,
        signal,
      });
      try {
        for (const [index, { place }] of batch.entries()) {
          const { size } = await stat(sourcePath(index));
          const seconds = timeoutSeconds + Math.floor(size / BYTES_PER_EXTRA_SECOND);
          const pdf = await waitForPdf(pdfPath(index), office, seconds);
          signal.throwIfAborted();
          if (!pdf) throw await explainFailure(office, application, `the document of ${place}`, seconds);
          yield pdf;
          await rm(pdfPath(index));
        }
      } finally {
        await office.stop();
      }
    }
  });
}

/** Returns the URL of a private profile, with which a LibreOffice that the user has open is not disturbed. */
async function createProfile(folder: string, settings: string | undefined): Promise<string> {
  const profile = join(folder, 'profile');
  if (settings) {
    await mkdir(join(profile, 'user'), { recursive: true });
    await writeFile(join(profile, 'user', 'registrymodifications.xcu'), settings);
  }
  return pathToFileURL(profile).href;
}

/** Polls for a complete PDF. It gives `undefined` if LibreOffice has ended without it, or the time is up. */
async function waitForPdf(
  path: string,
  office: RunningProgram,
  seconds: number,
): Promise<Uint8Array | undefined> {
  const deadline = Date.now() + seconds * 1000;
  let hasEnded = false;
  for (;;) {
    const pdf = await readFile(path).catch(() => undefined);
    if (pdf?.subarray(-END_MARK_WITHIN).includes('%%EOF')) return pdf;
    if (hasEnded || Date.now() > deadline) return undefined;
    // Once LibreOffice has ended, the loop looks for the file one last time.
    const log = await Promise.race([office.ended, setTimeout(POLL_MILLISECONDS)]);
    hasEnded = log !== undefined;
  }
}

async function explainFailure(
  { child, ended }: RunningProgram,
  { name, extension }: Application,
  what: string,
  seconds: number,
): Promise<Error> {
  const { exitCode, signalCode } = child;
  const isStillRunning = exitCode === null && signalCode === null;
  if (isStillRunning)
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
