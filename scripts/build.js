// Builds dist/ with tsup: the entries, the command, the <script> file and the Apps Script file.
import { appendFileSync, copyFileSync, renameSync, rmSync } from 'node:fs';
import { build } from 'tsup';
import { ENTRIES } from './entries.js';

/**
 * Property names that never leave the engine. /lite shortens them, which an application's minifier cannot, to
 * stay within its size budget. A test holds its output equal to the main entry's.
 */
const INTERNAL_NAMES = `
  accepts addSpecialRule after base before beforeNoun body cardinal compilePattern compilePlural depth descriptor
  divisor expects exponent extension fail fraction frame frames grouping integer keywords kind maxFraction
  maxSignificant minDigits minFraction minGrouping minInteger minSignificant mode multiple negative numerals options
  ordinal owner pack parts places positive power precision prefix previous primary priority scale secondary sets
  settings showsPlus skipsMultiples smallWords special standardDigits step steps stripsIfInteger suffix target text
  tripled writer zero`;

function bundle({ esbuild, ...options }) {
  const esbuildOptions = (given) => Object.assign(given, esbuild);
  return build({
    config: false,
    silent: true,
    target: 'es2022',
    removeNodeProtocol: false,
    // It has no CommonJS build.
    noExternal: ['htmlparser2'],
    esbuildOptions,
    ...options,
  });
}

// Indian scripts stay readable. The two single files keep to ASCII, as they may be served under any encoding.
const charset = 'utf8';
const format = ['esm', 'cjs'];
const { lite, ...otherEntries } = ENTRIES;

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  bundle({ entry: ENTRIES, format, dts: { only: true } }),
  // Splitting gives all CommonJS entries one copy of each class.
  bundle({ entry: otherEntries, format, splitting: true, esbuild: { charset } }),
  bundle({
    entry: { lite },
    format,
    esbuild: { charset, mangleProps: new RegExp(`^(${INTERNAL_NAMES.trim().split(/\s+/).join('|')})$`) },
  }),
  bundle({
    entry: { cli: 'integrations/cli/main.ts' },
    format: 'esm',
    // Without the paths of tsconfig.json, the command runs on the built engine and not on a copy.
    tsconfig: 'scripts/tsconfig.cli.json',
    external: [/^inr-format/],
    esbuild: { charset, chunkNames: 'cli-[hash]' },
  }),
  bundle({
    entry: { 'inr-format': ENTRIES.index },
    format: 'iife',
    globalName: 'inrFormat',
    platform: 'browser',
    minify: true,
  }),
  bundle({
    entry: { 'apps-script': 'integrations/cells/apps-script/index.ts' },
    format: 'iife',
    globalName: 'inrFormat_',
    platform: 'neutral',
    target: 'es2019',
  }),
  bundle({
    entry: { declarations: 'integrations/cells/apps-script/declarations.ts' },
    format: 'esm',
    outDir: 'dist/scratch',
  }),
]);

const { declareFunctions } = await import('../dist/scratch/declarations.js');
rmSync('dist/scratch', { recursive: true });
renameSync('dist/apps-script.global.js', 'dist/apps-script.gs');
appendFileSync('dist/apps-script.gs', `\n${declareFunctions()}`);

copyFileSync('node_modules/cldr-rbnf/LICENSE', 'dist/UNICODE-LICENSE.txt');
