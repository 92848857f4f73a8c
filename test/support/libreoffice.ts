import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse as parseCsv } from 'csv-parse/sync';
import { expect } from 'vitest';
import { inProject } from './files.js';

const CSV_AS_SHOWN = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true';
const SOFFICE = process.env.SOFFICE ?? 'soffice';

/** Making a profile is half of a start, so it is kept. Two at once cannot share one, so each worker has its own. */
const PROFILE = inProject(`node_modules/.cache/libreoffice-${process.env.VITEST_POOL_ID}`);

export function libreOfficeVersion() {
  return /(\d+)\.(\d+)/
    .exec(execFileSync(SOFFICE, ['--version'], { encoding: 'utf8' }))
    .slice(1)
    .map(Number);
}

/** Opens a file in LibreOffice, apart from the user's own settings, and gives the path that it is saved under. */
export function saveAs(path, filter) {
  const folder = join(dirname(path), 'saved');
  const profile = `-env:UserInstallation=${pathToFileURL(PROFILE)}`;
  const command = [profile, '--headless', '--convert-to', filter, '--outdir', folder, path];
  const log = execFileSync(SOFFICE, command, { stdio: 'pipe' });
  const saved = join(folder, `${parse(path).name}.${filter.split(':')[0]}`);
  if (!existsSync(saved)) throw new Error(`LibreOffice did not open ${path}: ${log}`);
  return saved;
}

/** The rows of the first sheet, as the cells' own formats show them. */
export function shownRows(path) {
  return parseCsv(readFileSync(saveAs(path, CSV_AS_SHOWN)), { relax_column_count: true });
}

/** The printed lines, each as a list of cells. Only print shows what conditional formats do. */
export function printedRows(path) {
  const text = execFileSync('pdftotext', ['-layout', saveAs(path, 'pdf'), '-'], { encoding: 'utf8' });
  const lines = text.split(/[\n\f]/).map((line) => line.trim());
  return lines.filter(Boolean).map((line) => line.split(/ {2,}/));
}

/** Each printed page: its text on one line, that text as it is laid out, its size, and the usual height of its words. */
export function printedPages(path) {
  const pdf = saveAs(path, 'pdf');
  const read = (flag) => execFileSync('pdftotext', [flag, pdf, '-'], { encoding: 'utf8' });
  const [flowing, laidOut] = ['-raw', '-layout'].map((flag) => read(flag).split('\f'));
  return read('-bbox')
    .split('<page ')
    .slice(1)
    .map((page, index) => {
      const [width, height] = /width="([\d.]+)" height="([\d.]+)"/.exec(page).slice(1).map(Number);
      const heights = Array.from(
        page.matchAll(/yMin="([\d.]+)".*?yMax="([\d.]+)"/g),
        ([, top, bottom]) => bottom - top,
      );
      return {
        // A line may break after the hyphen of "Twenty-Five".
        text: flowing[index].replace(/(?<=\p{L}-)\n/gu, '').replace(/\s+/g, ' '),
        lines: laidOut[index].split('\n'),
        isSideways: width > height,
        typeSize: heights.sort((a, b) => a - b)[heights.length >> 1],
      };
    });
}

/** The text of each page of a PDF, on one line. */
export function textsOfPages(pdf) {
  // Poppler mends a damaged file, and says so.
  const { stdout, stderr } = spawnSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' });
  expect(stderr).toBe('');
  return stdout
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' ').trim());
}
