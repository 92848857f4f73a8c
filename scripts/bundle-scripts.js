// Bundles the two standalone scripts: the `<script>` file and the Apps Script file. Both are ASCII, since they may
// be served under any encoding.
import { build } from 'esbuild';
import { ENTRIES } from './entries.js';

const APPS_SCRIPT = 'integrations/formulas/apps-script';

async function bundle(source, options) {
  const { outputFiles } = await build({ entryPoints: [source], bundle: true, write: false, ...options });
  return outputFiles[0].text;
}

/** The main entry, for a `<script>` tag. */
export function bundleGlobal() {
  const options = { format: 'iife', globalName: 'inrFormat', target: 'es2022', minify: true };
  return bundle(ENTRIES.index, options);
}

/** The functions for Google Sheets, which takes no syntax later than ES2019. */
export async function bundleAppsScript() {
  const library = await bundle(`${APPS_SCRIPT}/index.ts`, {
    format: 'iife',
    globalName: 'inrFormat_',
    platform: 'neutral',
    target: 'es2019',
    // Apps Script has `BigInt`, and lacks only its literals, which esbuild turns into calls.
    logOverride: { bigint: 'silent' },
  });
  // The declarations are written by TypeScript code, so it is bundled and then imported from a data URL.
  const declarer = await bundle(`${APPS_SCRIPT}/declarations.ts`, { format: 'esm' });
  const { declareFunctions } = await import(`data:text/javascript,${encodeURIComponent(declarer)}`);
  return `${library}\n${declareFunctions()}`;
}
