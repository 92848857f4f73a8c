import type { JobName, JobNews, JobOf, JobRequest, ResultOf, Teller } from '../jobs/jobs.js';
import { remarkOfError } from '../jobs/remark.js';
import { identify } from './files/identify.js';
import { previewLetters } from './letters/preview-letters.js';
import { printLetters, saveLetters } from './letters/save-letters.js';
import { previewSheet } from './sheet/preview-sheet.js';
import { saveSheet } from './sheet/save-sheet.js';

type Run<Name extends JobName> = (job: JobOf<Name>, tell: Teller<ResultOf<Name>>) => Promise<ResultOf<Name>>;

const RUNS: { [Name in JobName]: Run<Name> } = {
  identify,
  previewSheet,
  saveSheet,
  previewLetters,
  saveLetters,
  printLetters,
};
const MILLISECONDS_BETWEEN_NEWS = 150;
const MILLISECONDS_BETWEEN_PAUSES = 50;

let newestId = 0;
/** Jobs share what they have read, so each waits for the one before. */
let queue = Promise.resolve();

self.onmessage = ({ data: request }: MessageEvent<JobRequest>) => {
  newestId = request.id;
  queue = queue.then(() => run(request));
};

async function run<Name extends JobName>({ id, name, job }: JobRequest<Name>): Promise<void> {
  if (id !== newestId) return;
  const reply = (news: JobNews<ResultOf<Name>>): void => {
    self.postMessage({ ...news, id });
  };
  try {
    reply({ result: await RUNS[name](job, makeTeller(id, reply)) });
  } catch (error) {
    reply({ problem: remarkOfError(error) });
  }
}

function makeTeller<Result>(id: number, reply: (news: JobNews<Result>) => void): Teller<Result> {
  let toldAt = Date.now();
  let pausedAt = Date.now();
  function throwIfReplaced(): void {
    if (id !== newestId) throw new Error('A newer job has come.');
  }
  return {
    progress(text) {
      if (Date.now() - toldAt < MILLISECONDS_BETWEEN_NEWS) return;
      toldAt = Date.now();
      reply({ progress: text });
    },
    early(early) {
      reply({ early });
    },
    async pause() {
      if (Date.now() - pausedAt < MILLISECONDS_BETWEEN_PAUSES) return;
      // A worker hears of a new job only between tasks.
      await new Promise((resume) => setTimeout(resume));
      pausedAt = Date.now();
      throwIfReplaced();
    },
    throwIfReplaced,
  };
}
