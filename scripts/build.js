// Builds dist/. With --if-changed it does nothing where dist/ was built from the same files.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hashInputs } from './hash-inputs.js';

const HASH_FILE = 'dist/.built-from';

const hash = hashInputs();
const isCurrent =
  existsSync('src/generated') && existsSync(HASH_FILE) && readFileSync(HASH_FILE, 'utf8') === hash;

if (!isCurrent || !process.argv.includes('--if-changed')) {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  // The tools load only now, so that a build with nothing to do ends at once.
  await import('./generate.js');
  const { buildDeclarations } = await import('./build-declarations.js');
  const { buildModules } = await import('./build-modules.js');
  const { buildPage } = await import('./build-page.js');
  const { bundleAppsScript, bundleGlobal } = await import('./bundle-scripts.js');
  await Promise.all([
    buildDeclarations(),
    buildModules(),
    buildPage('dist/page.html'),
    bundleGlobal().then((text) => writeFileSync('dist/inr-format.global.js', text)),
    bundleAppsScript().then((text) => writeFileSync('dist/apps-script.gs', text)),
  ]);
  copyFileSync('node_modules/cldr-rbnf/LICENSE', 'dist/UNICODE-LICENSE.txt');
  writeFileSync(HASH_FILE, hash);
}
