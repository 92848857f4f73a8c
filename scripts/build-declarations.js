// Builds one declaration file for each entry, for ES modules and for CommonJS.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { ENTRIES, importName, isPackage } from './entries.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
/** Holds a declaration file for each source file, until they are joined. */
const SCRATCH = 'dist/declarations';

const declarationOf = (source) => resolve(SCRATCH, source.replace(/\.ts$/, '.d.ts'));

export async function buildDeclarations() {
  // `--noCheck` skips the type check, which would take most of the build's time. `npm run lint` does it.
  const flags = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--noCheck',
    '--outDir',
    SCRATCH,
  ];
  const [{ dts }] = await Promise.all([
    // This package is pinned at 6.3.0. With 6.5, /workbook imports a type from /express, and so changes Express's
    // types.
    import('rollup-plugin-dts'),
    promisify(execFile)(process.execPath, [TSC, ...flags]),
  ]);

  const entries = Object.entries(ENTRIES);
  // Adapters import the engine by its public name.
  const ownEntries = new Map(entries.map(([entry, source]) => [importName(entry), declarationOf(source)]));
  const declarations = await rollup({
    input: Object.fromEntries(entries.map(([entry, source]) => [entry, declarationOf(source)])),
    external: (name) => isPackage(name) && !ownEntries.has(name),
    plugins: [{ name: 'own-entries', resolveId: (name) => ownEntries.get(name) }, dts()],
  });
  for (const extension of ['d.ts', 'd.cts']) {
    await declarations.write({
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `types-[hash].${extension}`,
    });
  }
  await declarations.close();
  rmSync(SCRATCH, { recursive: true });
}
