import type { JobName, Jobs, Reply, Tell } from '../jobs.js';
import { allLetters, firstLetter } from './letters.js';
import { toRemark } from './open-input.js';
import { preview } from './preview.js';
import { save } from './save.js';

type Run<Name extends JobName> = (job: Jobs[Name][0], tell: Tell<Jobs[Name][1]>) => Promise<Jobs[Name][1]>;

const RUNS: { [Name in JobName]: Run<Name> } = { preview, save, firstLetter, allLetters };
const MILLISECONDS_BETWEEN = 150;

async function run<Name extends JobName>(name: Name, job: Jobs[Name][0]): Promise<void> {
  const reply = (message: Reply<Jobs[Name][1]>): void => {
    self.postMessage(message);
  };
  let toldAt = Date.now();
  function progress(text: string): void {
    if (Date.now() - toldAt < MILLISECONDS_BETWEEN) return;
    toldAt = Date.now();
    reply({ progress: text });
  }
  try {
    reply({
      result: await RUNS[name](job, {
        progress,
        early: (early) => {
          reply({ early });
        },
      }),
    });
  } catch (error) {
    reply({ problem: toRemark(error) });
  }
}

self.onmessage = ({ data }: MessageEvent<[JobName, Jobs[JobName][0]]>) => void run(...data);
