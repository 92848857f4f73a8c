// Builds dist/ with tsup: the entries, the command, the page, the <script> file and the Apps Script file.
import { appendFileSync, copyFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'tsup';
import { buildPage } from './build-page.js';
import { collectLicences, importBuiltIns } from './bundling.js';
import { ENTRIES } from './entries.js';

const licences = collectLicences();

function bundle({ esbuild, ...options }) {
  const esbuildOptions = (given) => Object.assign(given, esbuild);
  return build({
    config: false,
    silent: true,
    target: 'es2022',
    removeNodeProtocol: false,
    esbuildPlugins: [licences.plugin, ...(options.format === 'esm' ? [importBuiltIns] : [])],
    esbuildOptions,
    ...options,
  });
}

// Indian scripts stay readable. The two single files keep to ASCII, as they may be served under any encoding.
const charset = 'utf8';

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  bundle({ entry: ENTRIES, format: ['esm', 'cjs'], dts: { only: true } }),
  // Splitting gives all entries one copy of each class. Whatever is not a dependency in package.json is bundled.
  bundle({
    entry: { ...ENTRIES, cli: 'integrations/cli/main.ts' },
    format: 'esm',
    splitting: true,
    esbuild: { charset },
  }),
  bundle({ entry: ENTRIES, format: 'cjs', splitting: true, esbuild: { charset } }),
  bundle({
    entry: { 'inr-format': ENTRIES.index },
    format: 'iife',
    globalName: 'inrFormat',
    platform: 'browser',
    minify: true,
  }),
  bundle({
    entry: { 'apps-script': 'integrations/formulas/apps-script/index.ts' },
    format: 'iife',
    globalName: 'inrFormat_',
    platform: 'neutral',
    target: 'es2019',
  }),
  bundle({
    entry: { declarations: 'integrations/formulas/apps-script/declarations.ts' },
    format: 'esm',
    outDir: 'dist/scratch',
  }),
]);

const { declareFunctions } = await import('../dist/scratch/declarations.js');
rmSync('dist/scratch', { recursive: true });
renameSync('dist/apps-script.global.js', 'dist/apps-script.gs');
appendFileSync('dist/apps-script.gs', `\n${declareFunctions()}`);

await buildPage('dist/page.html');

copyFileSync('node_modules/cldr-rbnf/LICENSE', 'dist/UNICODE-LICENSE.txt');
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licences.text());
