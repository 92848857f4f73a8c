// Bundles the built package as an application would, and fails where a bundle is over its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import * as worldEntry from 'inr-format/world';

const ROOT = "export { INRFormat } from 'inr-format';";
const BUNDLES = [
  ["export { INRFormat } from 'inr-format/lite'", 18_000],
  ["export { toINR, toINRWords, parse } from 'inr-format/lite'", 26_000],
  ["export * from 'inr-format/lite'", 30_000],
  [ROOT, 32_000],
  ["export { hi } from 'inr-format/locales/hi'"],
  ["export * from 'inr-format'"],
  ["export * from 'inr-format/rbnf'"],
  ["export * from 'inr-format/currency'"],
];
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
  console.log(
    `${String(size).padStart(7)} bytes gzipped  ${label}${budget ? `  (${isOver ? 'OVER' : 'within'} ${budget})` : ''}`,
  );
  if (isOver) process.exitCode = 1;
}

for (const [contents, budget] of BUNDLES) report(await sizeOf(contents), contents, budget);

const rootSize = await sizeOf(ROOT);
const added = [];
for (const name of Object.keys(worldEntry).filter((name) => name !== 'world'))
  added.push({
    name,
    size: (await sizeOf(`${ROOT} export { ${name} } from 'inr-format/world';`)) - rootSize,
  });
const [largest] = added.sort((a, b) => b.size - a.size);
report(largest.size, `added by ${largest.name}, the largest world language`, WORLD_LANGUAGE_BUDGET);
