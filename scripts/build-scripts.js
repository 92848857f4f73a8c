// Builds the two scripts that stand alone. Both keep to ASCII, as they may be served under any encoding.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { ENTRIES } from './entries.js';

const APPS_SCRIPT = 'integrations/formulas/apps-script';

async function bundle(source, options) {
  const { outputFiles } = await build({ entryPoints: [source], bundle: true, write: false, ...options });
  return outputFiles[0].text;
}

/** The main entry, for a `<script>` tag. */
export async function buildGlobal(path) {
  const options = { format: 'iife', globalName: 'inrFormat', target: 'es2022', minify: true };
  writeFileSync(path, await bundle(ENTRIES.index, options));
}

/** The functions for Google Sheets, which takes no syntax later than ES2019. */
export async function buildAppsScript(path) {
  const library = await bundle(`${APPS_SCRIPT}/index.ts`, {
    format: 'iife',
    globalName: 'inrFormat_',
    platform: 'neutral',
    target: 'es2019',
    // Apps Script has `BigInt`, and lacks only its literals, which esbuild turns into calls.
    logOverride: { bigint: 'silent' },
  });
  const declarer = await bundle(`${APPS_SCRIPT}/declarations.ts`, { format: 'esm' });
  const { declareFunctions } = await import(`data:text/javascript,${encodeURIComponent(declarer)}`);
  writeFileSync(path, `${library}\n${declareFunctions()}`);
}
