import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ENTRIES, importName } from './scripts/entries.js';

// Tests import the package by its public names, and get the source.
const alias = Object.entries(ENTRIES).map(([entry, source]) => ({
  find: new RegExp(`^${importName(entry)}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

/** These run the command or read dist/, so they see a change only after a build. */
const BUILT = ['test/*.test.ts', 'test/integrations/{cli,documents}/*.test.ts'];
const HEAP = ['test/heap/*.test.ts'];
const HOSTS = ['test/hosts/*.test.ts'];

const project = (name, include, exclude = []) => ({ extends: true, test: { name, include, exclude } });

export default defineConfig({
  resolve: { alias },
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves a core idle, which on a machine with two is half of it.
    maxWorkers: '100%',
    // Files share a worker's modules, so the source is loaded once and not for each of them.
    isolate: false,
    coverage: {
      include: ['src/**', 'integrations/**/*.{ts,tsx}'],
      exclude: ['src/generated'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      project('source', ['test/**/*.test.ts'], [...BUILT, ...HEAP, ...HOSTS]),
      project('built', BUILT),
      project('heap', HEAP),
      project('hosts', HOSTS),
    ],
  },
});
