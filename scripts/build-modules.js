// Builds the entries and the command as ES modules, and the entries again as CommonJS. No package is bundled.
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { ENTRIES, isPackage } from './entries.js';

export async function buildModules() {
  await build({
    entryPoints: { ...ENTRIES, cli: 'integrations/cli/main.ts' },
    outdir: 'dist',
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    bundle: true,
    packages: 'external',
    // All entries then share one copy of each class, and `import()` loads a file only when it is reached.
    splitting: true,
    // Indian scripts stay readable.
    charset: 'utf8',
    logLevel: 'warning',
  });
  await convertToCommonJS();
}

/** Rollup changes only the imports and exports of each file, so both builds run the same code at the same speed. */
async function convertToCommonJS() {
  const modules = await rollup({
    input: Object.keys(ENTRIES).map((entry) => `dist/${entry}.js`),
    external: isPackage,
    treeshake: false,
  });
  await modules.write({
    dir: 'dist',
    format: 'cjs',
    preserveModules: true,
    preserveModulesRoot: 'dist',
    entryFileNames: '[name].cjs',
    exports: 'named',
    esModule: true,
  });
  await modules.close();
}
