// Holds the files that the views share. Every file that is chosen, dropped or pasted comes in through this hook.
import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../adapter/errors.js';
import { counted } from '../../sheets/phrases.js';
import type { Identified, IdentifiedData } from '../jobs/jobs.js';
import { type JobStatus, useJob } from '../jobs/use-job.js';
import type { DataFile } from './corrections.js';
import { type Input, inputOfFile } from './input.js';

interface FilesState {
  data?: DataFile | undefined;
  template?: Input | undefined;
  /** A saved layout that was given before any sheet. It is applied to the next sheet. */
  waitingLayout?: DataFile['saved'];
  /** A message about the last file, such as that its corrections were kept. */
  notice?: string | undefined;
  /** Why the last file was refused. */
  refusal?: string | undefined;
}

export interface Files extends FilesState {
  /** The job that finds out what each new file is. */
  opening: JobStatus;
  /** Opens files, and guesses for each whether it is a sheet, a template or a saved layout. */
  pick: (files: File[]) => void;
  /** Opens files as sheets, even if they have tags. */
  pickSheet: (files: File[]) => void;
  /** Opens files as templates, even if they have no tags. */
  pickTemplate: (files: File[]) => void;
  /** Opens an input that is not a file on disk: pasted cells or a sample. */
  openInput: (input: Input) => void;
  setData: (data: DataFile | undefined) => void;
}

/** `onArrival` is called with the kind of each new file, so that the right view can be shown. */
export function useFiles(onArrival: (kind: Identified['kind']) => void): Files {
  const [state, setState] = useState<FilesState>({});
  const opening = useJob('identify');
  // `identify` may run after a file has been read, by which time the values of this render are out of date.
  const latest = useRef({ state, opening });
  latest.current = { state, opening };

  function store(found: Identified[]): void {
    // Layouts come last, so that a layout that is dropped together with a sheet is applied to that sheet.
    const layouts = found.filter(({ kind }) => kind === 'layout');
    const others = found.filter(({ kind }) => kind !== 'layout');
    const inOrder = [...others, ...layouts];
    setState((last) => inOrder.reduce(withFile, { ...last, notice: undefined, refusal: undefined }));

    const shown = found.find(({ kind }) => kind === 'template') ?? found[0];
    if (shown) onArrival(shown.kind);
  }

  /** A new job replaces the one that is running, so it must include the inputs of that job. */
  function identify(inputs: Input[]): void {
    setState((last) => ({ ...last, refusal: undefined }));
    const { isRunning, asked } = latest.current.opening;
    const waiting = isRunning && asked ? asked.inputs : [];
    opening.run({ inputs: [...waiting, ...inputs], current: latest.current.state.data }, store);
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
    openInput(input) {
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
      return { ...state, data, waitingLayout: undefined, notice: describeCarriedCorrections(found) };
    }
  }
}

function describeCarriedCorrections({ file, isSameFile, lost }: IdentifiedData): string | undefined {
  if (!isSameFile || file.sheets.length === 0) return undefined;
  if (lost === 0) return 'The file was read again, and your corrections are kept.';
  const dropped = counted(lost, [
    'correction is dropped, since its row or column has',
    'corrections are dropped, since their rows or columns have',
  ]);
  return `The file was read again. ${dropped} changed or gone. Any others are kept.`;
}
