// Bundles the built package as an application would, and fails where a bundle is over its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import * as worldEntry from 'inr-format/world';

const ROOT = "export { INRFormat } from 'inr-format';";
/**
 * What an application might import, and the budget for it in gzipped bytes. One with no budget is only reported.
 */
const BUNDLES = [
  ["export { INRFormat } from 'inr-format/lite'", 18_000],
  ["export { toINR, toINRWords, parse } from 'inr-format/lite'", 27_000],
  ["export * from 'inr-format/lite'", 31_000],
  [ROOT, 32_000],
  ["export { hi } from 'inr-format/locales/hi'"],
  ["export * from 'inr-format'"],
  ["export * from 'inr-format/rbnf'"],
  ["export * from 'inr-format/currency'"],
];
/** The most that one world language may add to `ROOT`. */
const WORLD_LANGUAGE_BUDGET = 17_000;

async function sizeOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0].contents).length;
}

function report(size, label, budget) {
  const isOver = size > budget;
  const verdict = isOver ? 'OVER' : 'within';
  const suffix = budget ? `  (${verdict} ${budget})` : '';
  console.log(`${String(size).padStart(7)} bytes gzipped  ${label}${suffix}`);
  if (isOver) process.exitCode = 1;
}

for (const [contents, budget] of BUNDLES) report(await sizeOf(contents), contents, budget);

const rootSize = await sizeOf(ROOT);
const added = [];
const languages = Object.keys(worldEntry).filter((name) => name !== 'world');
for (const name of languages) {
  const size = await sizeOf(`${ROOT} export { ${name} } from 'inr-format/world';`);
  added.push({ name, size: size - rootSize });
}
const [largest] = added.sort((a, b) => b.size - a.size);
report(largest.size, `added by ${largest.name}, the largest world language`, WORLD_LANGUAGE_BUDGET);
