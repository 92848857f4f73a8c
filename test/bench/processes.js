// Times jobs that each run in a process of their own, from its start to its last file.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const PEAK_RECORDER = `
  import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync('peak', String(process.resourceUsage().maxRSS / 1024)));`;

/** `work` gets the folder that the jobs run in. Each job writes its files into `out` there. */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'inr-bench-'));
  try {
    writeFileSync(join(folder, 'recorder.mjs'), PEAK_RECORDER);
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function run(folder, words, files) {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  mkdirSync(join(folder, 'out'));
  const recorder = pathToFileURL(join(folder, 'recorder.mjs')).href;
  const start = performance.now();
  execFileSync(process.execPath, ['--import', recorder, ...words], { cwd: folder, stdio: 'pipe' });
  const seconds = (performance.now() - start) / 1000;
  if (readdirSync(join(folder, 'out')).length !== files)
    throw new Error(`${words[0]} did not write ${files} files`);
  return { seconds, megabytes: Number(readFileSync(join(folder, 'peak'), 'utf8')) };
}

/** Prints a row for each tool. They take turns, so that a slow spell of the machine falls on all of them. */
export function race(folder, label, files, tools, count = 3) {
  const rounds = Array.from({ length: count }, () =>
    Object.values(tools).map((words) => run(folder, words, files)),
  );
  for (const [index, tool] of Object.keys(tools).entries()) {
    const runs = rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds);
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    console.log(`| ${label} | ${tool} | ${runs[count >> 1].seconds.toFixed(2)} | ${peak.toFixed(0)} |`);
  }
}
