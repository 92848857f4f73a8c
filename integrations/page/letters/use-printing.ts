import { useState } from 'preact/hooks';
import type { Printout, PrintJob } from '../jobs/letter-jobs.js';
import { type JobStatus, useJob } from '../jobs/use-job.js';
import { toSafeHtml } from './safe-html.js';

export interface PrintingJob extends JobStatus {
  asked?: PrintJob | undefined;
  print: (job: PrintJob) => void;
}

const FRAME_ID = 'printout';
const CANNOT_DRAW = 'The browser cannot draw these documents. Download one file, and print that.';

/** The worker fills the documents, and the page then draws them in a frame that the browser prints. */
export function usePrinting(): PrintingJob {
  const filling = useJob('printLetters');
  // It is set while the page draws the documents, and can stop that.
  const [drawing, setDrawing] = useState<AbortController>();
  const [hasFailed, setHasFailed] = useState(false);

  async function draw(printout: Printout): Promise<void> {
    const controller = new AbortController();
    setDrawing(controller);
    try {
      await printHtml(await toSafeHtml(printout, controller.signal));
    } catch {
      setHasFailed(!controller.signal.aborted);
    }
    setDrawing(undefined);
  }

  return {
    ...filling,
    isRunning: filling.isRunning || drawing !== undefined,
    problem: hasFailed ? { text: CANNOT_DRAW } : filling.problem,
    print(job) {
      setHasFailed(false);
      filling.run(job, (printout) => void draw(printout));
    },
    cancel() {
      drawing?.abort();
      filling.cancel();
    },
  };
}

/** The frame stays until the next print, since some browsers go on reading it after `print` has returned. */
async function printHtml(html: string): Promise<void> {
  document.getElementById(FRAME_ID)?.remove();
  const frame = document.createElement('iframe');
  Object.assign(frame, { id: FRAME_ID, title: 'The documents to print', tabIndex: -1, ariaHidden: 'true' });
  // These let the page print the frame. Without "allow-scripts", the frame can run no script of its own.
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.srcdoc = html;
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
  frame.contentWindow?.print();
}
