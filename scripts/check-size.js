// Bundles the built package as an application would, and fails where a bundle is over its budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUNDLES = [
  ["export { INRFormat } from 'inr-format/lite'", 16_000],
  ["export { INRFormat } from 'inr-format'", 32_000],
  ["export { INRFormat } from 'inr-format'; export { ru } from 'inr-format/world'"],
  ["export { hi } from 'inr-format/locales/hi'"],
  ["export * from 'inr-format'"],
  ["export * from 'inr-format/rbnf'"],
  ["export * from 'inr-format/currency'"],
];

for (const [contents, budget] of BUNDLES) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    tsconfigRaw: {},
  });
  const size = gzipSync(outputFiles[0].contents).length;
  const isOver = size > budget;
  console.log(
    `${String(size).padStart(7)} bytes gzipped  ${contents}${budget ? `  (${isOver ? 'OVER' : 'within'} ${budget})` : ''}`,
  );
  if (isOver) process.exitCode = 1;
}
