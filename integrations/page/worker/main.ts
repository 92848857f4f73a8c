// The entry of the web worker. It runs the jobs that the page sends, one at a time, and posts back their results.
import type { JobName, JobUpdate, JobOf, JobRequest, ResultOf, JobReporter } from '../jobs/jobs.js';
import { remarkOfError } from '../jobs/remark.js';
import { identify } from './files/identify.js';
import { previewLetters } from './letters/preview-letters.js';
import { printLetters, saveLetters } from './letters/save-letters.js';
import { previewSheet } from './sheet/preview-sheet.js';
import { saveSheet } from './sheet/save-sheet.js';

type Handler<Name extends JobName> = (
  job: JobOf<Name>,
  reporter: JobReporter<ResultOf<Name>>,
) => Promise<ResultOf<Name>>;

const HANDLERS: { [Name in JobName]: Handler<Name> } = {
  identify,
  previewSheet,
  saveSheet,
  previewLetters,
  saveLetters,
  printLetters,
};
const MILLISECONDS_BETWEEN_PROGRESS = 150;
const MILLISECONDS_BETWEEN_PAUSES = 50;

let newestId = 0;
/** Jobs share what they have read from the file, so each one waits until the previous one has ended. */
let queue = Promise.resolve();

self.onmessage = ({ data: request }: MessageEvent<JobRequest>) => {
  newestId = request.id;
  queue = queue.then(() => run(request));
};

async function run<Name extends JobName>({ id, name, job }: JobRequest<Name>): Promise<void> {
  if (id !== newestId) return;
  const reply = (update: JobUpdate<ResultOf<Name>>): void => {
    self.postMessage({ ...update, id });
  };
  try {
    const result = await HANDLERS[name](job, makeReporter(id, reply));
    reply({ result });
  } catch (error) {
    reply({ problem: remarkOfError(error) });
  }
}

function makeReporter<Result>(id: number, reply: (update: JobUpdate<Result>) => void): JobReporter<Result> {
  let reportedAt = Date.now();
  let pausedAt = Date.now();
  function throwIfReplaced(): void {
    if (id !== newestId) throw new Error('A newer job has come.');
  }
  return {
    progress(text) {
      if (Date.now() - reportedAt < MILLISECONDS_BETWEEN_PROGRESS) return;
      reportedAt = Date.now();
      reply({ progress: text });
    },
    early(early) {
      reply({ early });
    },
    async pause() {
      if (Date.now() - pausedAt < MILLISECONDS_BETWEEN_PAUSES) return;
      // A worker receives messages only between tasks, and a timeout ends the current task.
      await new Promise((resume) => setTimeout(resume));
      pausedAt = Date.now();
      throwIfReplaced();
    },
    throwIfReplaced,
  };
}
