import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ENTRIES, importName } from './scripts/entries.js';

// Tests import the package by its public names, and get the source.
const alias = Object.entries(ENTRIES).map(([entry, source]) => ({
  find: new RegExp(`^${importName(entry)}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

/** The tests in these folders are slow or need a build, and each folder is a project. All others are `source`. */
const FOLDERS = ['built', 'manual', 'sweeps', 'heap', 'hosts'];
const testsIn = (folder) => `test/${folder}/*.test.ts`;

export default defineConfig({
  resolve: { alias },
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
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
      {
        extends: true,
        test: { name: 'source', include: ['test/**/*.test.ts'], exclude: FOLDERS.map(testsIn) },
      },
      ...FOLDERS.map((name) => ({ extends: true, test: { name, include: [testsIn(name)] } })),
    ],
  },
});
