// Word letters from a CSV file, each job in a process of its own, from its start to its last file.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { duesCsv } from '../support/dues.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const TEMPLATE = inProject('examples/reminder/reminder.docx');
const folder = mkdtempSync(join(tmpdir(), 'inr-bench-'));
const PEAK_RECORDER = `
  import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync('peak', String(process.resourceUsage().maxRSS / 1024)));`;

function run(words, files) {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  const recorder = pathToFileURL(join(folder, 'recorder.mjs')).href;
  const start = performance.now();
  execFileSync(process.execPath, ['--import', recorder, ...words], { cwd: folder, stdio: 'pipe' });
  const seconds = (performance.now() - start) / 1000;
  if (readdirSync(join(folder, 'out')).length !== files)
    throw new Error(`${words[0]} did not write ${files} files`);
  return { seconds, megabytes: Number(readFileSync(join(folder, 'peak'), 'utf8')) };
}

/** The tools take turns, so that a slow spell of the machine falls on all of them. */
function measure(label, count, files, tools) {
  writeFileSync(join(folder, 'dues.csv'), duesCsv(count));
  const rounds = [1, 2, 3].map(() => Object.values(tools).map((words) => run(words, files)));
  for (const [index, tool] of Object.keys(tools).entries()) {
    const runs = rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds);
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    console.log(`| ${label} | ${tool} | ${runs[1].seconds.toFixed(2)} | ${peak.toFixed(0)} |`);
  }
}

const command = (output) => [inProject('dist/cli.js'), 'render', TEMPLATE, 'dues.csv', '-o', output];
const script = (tool) => [inProject('test/bench/letters-job.js'), tool, TEMPLATE];
try {
  writeFileSync(join(folder, 'recorder.mjs'), PEAK_RECORDER);
  console.log('| Word letters | Tool | Seconds | Peak MB |\n|---|---|--:|--:|');
  measure('1,000 files', 1000, 1000, {
    '`inr render`': command('out/{{Invoice}}.docx'),
    '`renderDocument`': script('inr-format'),
    docxtemplater: script('docxtemplater'),
  });
  measure('10,000 in one file', 10_000, 1, { '`inr render`': command('out/all.docx') });
} finally {
  rmSync(folder, { recursive: true });
}
