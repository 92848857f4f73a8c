// The files that the views share, and the one way in for a file that is chosen, dropped or pasted.
import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../adapter/errors.js';
import { counted } from '../../sheets/phrases.js';
import type { Identified } from '../jobs/jobs.js';
import { type JobStatus, useJob } from '../jobs/use-job.js';
import type { DataFile } from './corrections.js';
import { type Input, inputOfFile } from './input.js';

interface FilesState {
  data?: DataFile | undefined;
  template?: Input | undefined;
  /** A layout that came before the sheet that it is for. */
  waitingLayout?: DataFile['saved'];
  /** What became of the last file, and why it was refused. */
  notice?: string | undefined;
  refusal?: string | undefined;
}

export interface Files extends FilesState {
  opening: JobStatus;
  /** Puts each file in its place, by its type. */
  pick: (files: File[]) => void;
  /** These take a file as a sheet or a template, whether or not it has tags. */
  pickSheet: (files: File[]) => void;
  pickTemplate: (files: File[]) => void;
  give: (input: Input) => void;
  setData: (data: DataFile | undefined) => void;
}

/** `onArrival` hears what kind of file has come, so that its view can be shown. */
export function useFiles(onArrival: (kind: Identified['kind']) => void): Files {
  const [state, setState] = useState<FilesState>({});
  const opening = useJob('identify');
  const latest = useRef({ state, opening });
  latest.current = { state, opening };

  function place(found: Identified[]): void {
    // A layout that is dropped together with its sheet is for that sheet.
    const inOrder = [...found].sort((a, b) => Number(a.kind === 'layout') - Number(b.kind === 'layout'));
    setState((last) => inOrder.reduce(withFile, { ...last, notice: undefined, refusal: undefined }));
    const shown = found.find(({ kind }) => kind === 'template') ?? found[0];
    if (shown) onArrival(shown.kind);
  }

  /** A new job takes the place of one that is running, and so takes its files along. */
  function identify(inputs: Input[]): void {
    setState((last) => ({ ...last, refusal: undefined }));
    const { isRunning, asked } = latest.current.opening;
    const waiting = isRunning && asked ? asked.inputs : [];
    opening.run({ inputs: [...waiting, ...inputs], present: latest.current.state.data }, place);
  }

  async function read(files: File[], chosenAs?: Input['chosenAs']): Promise<void> {
    if (files.length === 0) return;
    try {
      const inputs = await Promise.all(files.map(inputOfFile));
      identify(inputs.map((input) => ({ ...input, chosenAs })));
    } catch (error) {
      setState((last) => ({ ...last, notice: undefined, refusal: messageOf(error) }));
    }
  }

  return {
    ...state,
    opening,
    pick: (files) => void read(files),
    pickSheet: (files) => void read(files, 'sheet'),
    pickTemplate: (files) => void read(files, 'template'),
    give(input) {
      identify([input]);
    },
    setData(data) {
      setState((last) => ({ ...last, data, notice: undefined, refusal: undefined }));
    },
  };
}

function withFile(state: FilesState, found: Identified): FilesState {
  switch (found.kind) {
    case 'template':
      return { ...state, template: found.input };
    case 'layout': {
      const saved = { name: found.name, layout: found.layout };
      if (state.data) return { ...state, data: { ...state.data, saved } };
      return { ...state, waitingLayout: saved, notice: `Now choose the sheet that ${found.name} is for.` };
    }
    case 'data': {
      const data = { ...found.file, saved: state.waitingLayout ?? found.file.saved };
      return { ...state, data, waitingLayout: undefined, notice: describeCarried(found) };
    }
  }
}

function describeCarried({
  file,
  isSameFile,
  lost,
}: Extract<Identified, { kind: 'data' }>): string | undefined {
  if (!isSameFile || file.sheets.length === 0) return undefined;
  if (lost === 0) return 'The file was read again, and your corrections are kept.';
  const dropped = counted(lost, [
    'correction is dropped, since its row or column has',
    'corrections are dropped, since their rows or columns have',
  ]);
  return `The file was read again. ${dropped} changed or gone. Any others are kept.`;
}
