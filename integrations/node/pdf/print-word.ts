import { readFile, rm, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { fault } from '../../../src/errors.js';
import { findProgram, type PrintRun, type Program, start, withScratch } from './programs.js';

const LIBREOFFICE: Program = {
  variable: 'SOFFICE',
  onPath: ['soffice', 'libreoffice'],
  installed: ['LibreOffice.app/Contents/MacOS/soffice', 'LibreOffice/program/soffice.com'],
  advice: 'Printing a Word document to PDF needs LibreOffice Writer. Install it',
};

/** LibreOffice silently drops the arguments after about 250. */
const FILES_A_START = 200;
const POLL_MILLISECONDS = 100;

/** Prints through one LibreOffice, with a profile of its own so that an open one is not disturbed. */
export function printWord({ jobs, signal }: PrintRun<AsyncIterable<Uint8Array>>): Promise<void> {
  const path = findProgram(LIBREOFFICE);
  return withScratch(async (folder) => {
    const file = (index: number, extension: string): string => join(folder, `${index}.${extension}`);
    const flags = [
      `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`,
      '--headless',
      '--convert-to',
      'pdf',
      '--outdir',
      folder,
    ];

    for (let first = 0; first < jobs.length; first += FILES_A_START) {
      const batch = jobs.slice(first, first + FILES_A_START);
      for (const [index, { make }] of batch.entries())
        await writeFile(file(index, 'docx'), make(), { signal });
      const office = start(path, [...flags, ...batch.map((_, index) => file(index, 'docx'))], {
        stdio: ['ignore', 'ignore', 'pipe'],
        scratch: folder,
        signal,
      });
      try {
        let log: string | undefined;
        for (const [index, { place, save }] of batch.entries()) {
          // It works in order, so a file is whole once the next is there.
          while (log === undefined && !existsSync(file(index + 1, 'pdf')))
            log = await Promise.race([office.ended, setTimeout(POLL_MILLISECONDS, undefined)]);
          signal.throwIfAborted();
          const pdf = await readFile(file(index, 'pdf')).catch(() => undefined);
          if (!pdf?.subarray(-32).includes('%%EOF'))
            throw fault(
              'print-failed',
              `LibreOffice did not print the document of ${place}. Is Writer installed? ${log ?? ''}`.trim(),
            );
          await save(pdf);
          await rm(file(index, 'pdf'));
        }
      } finally {
        await office.stop();
      }
    }
  });
}
