// The "A sheet" view: it previews a converted sheet, lets the user correct how it is read, and downloads it.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { correctionsOf, correctSheet, type DataFile } from '../files/corrections.js';
import type { Files } from '../files/use-files.js';
import type { CheckedFile, Finding, Preview, SheetOutput, SheetPosition } from '../jobs/sheet-jobs.js';
import { type Job, type LiveJob, useJob, useLiveJob } from '../jobs/use-job.js';
import { Button, FileButton } from '../parts/controls.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import { type Update, useViewState } from '../parts/use-view-state.js';
import { INITIAL_LOCALE } from '../parts/wording-choices.js';
import { FindingBoxes } from './findings.js';
import { PreviewGrid, type GridMark } from './grid.js';
import { Output } from './output.js';
import { controlOf, ReadingControls } from './reading-controls.js';
import { RoleDialog, type RoleTarget } from './role-dialog.js';
import { SheetTabs } from './sheet-tabs.js';
import { PasteBox, Start } from './start.js';

interface SheetState {
  output: SheetOutput;
  /** Where the user is in the file with this `firstId`. Any other file is shown from its beginning. */
  place: { fileId: number | undefined; position: SheetPosition; mark?: GridMark | undefined };
  /** The row or column whose role is being chosen. */
  editing: RoleTarget | undefined;
}

/** Goes to another part of the file, and perhaps marks a cell there. */
type Move = (change: Partial<SheetPosition>, mark?: GridMark) => void;

const BEGINNING: SheetPosition = { findingsFrom: {} };
const INITIAL_STATE: SheetState = {
  output: {
    add: ['words'],
    locale: INITIAL_LOCALE,
    currencyWord: undefined,
    live: false,
    restate: undefined,
  },
  place: { fileId: undefined, position: BEGINNING },
  editing: undefined,
};
/** A finding is shown below a few rows that lead up to it. */
const ROWS_BEFORE_FINDING = 3;

export function SheetView({ files, isShown }: { files: Files; isShown: boolean }): JSX.Element {
  const { data: file, setData } = files;
  const [{ output, place, editing }, update] = useViewState(INITIAL_STATE);
  const { position, mark } = place.fileId === file?.firstId ? place : INITIAL_STATE.place;

  // Restating is turned off for each new file. It may be a bank statement, whose entries would all be 0.00 in lakhs.
  useLayoutEffect(() => {
    update({ output: { ...output, restate: undefined } });
  }, [file?.firstId]);

  const previewing = useLiveJob(
    'previewSheet',
    file && isShown ? { file, output, position } : undefined,
    file?.input.id,
  );
  const saving = useJob('saveSheet');
  const { result: preview } = previewing;
  const checked = useLastChecked(file, preview?.checked);

  if (!file) return <Start files={files} />;
  const sheet = preview?.shown.name ?? '';
  const move: Move = (change, newMark) => {
    update({ place: { fileId: file.firstId, position: { ...position, sheet, ...change }, mark: newMark } });
  };

  return (
    <>
      <FileHeading file={file} files={files} />
      {preview && preview.tabs.length > 1 && (
        <SheetTabs
          tabs={preview.tabs}
          shown={sheet}
          file={file}
          onChange={setData}
          onShow={(name) => {
            move({ sheet: name, fromRow: undefined });
          }}
        />
      )}
      <Verdict previewing={previewing} checked={checked} />
      {preview && (
        <PreviewedSheet
          file={file}
          files={files}
          preview={preview}
          isCurrent={previewing.isCurrent}
          checked={checked}
          saving={saving}
          output={output}
          position={position}
          mark={mark}
          onMove={move}
          onUpdate={update}
        />
      )}
      {editing && isShown && (
        <RoleDialog
          target={editing}
          corrections={correctionsOf(file, sheet)}
          onClose={(change) => {
            update({ editing: undefined });
            if (change) setData(correctSheet(file, sheet, change));
          }}
        />
      )}
    </>
  );
}

function FileHeading({ file, files }: { file: DataFile; files: Files }): JSX.Element {
  return (
    <>
      <div class="row ends">
        <h2 class="name">{file.input.name}</h2>
        <div class="row">
          <FileButton label="Choose another file" onPick={files.pickSheet} />
          <Button
            onClick={() => {
              files.setData(undefined);
            }}
          >
            Start again
          </Button>
        </div>
      </div>
      {file.input.isPasted && <PasteBox label="To replace these cells, paste others here" />}
    </>
  );
}

interface VerdictProps {
  previewing: LiveJob<'previewSheet'>;
  checked: CheckedFile | undefined;
}

/** What was read and which checks hold, or else why the sheet could not be read. */
function Verdict({ previewing, checked }: VerdictProps): JSX.Element {
  const sheetProblem = previewing.result?.shown.problem;
  const problem = previewing.problem ?? sheetProblem;
  return (
    <>
      <div class="verdict">
        <Status job={previewing} done={sheetProblem ? '' : checked?.summary} onRetry={previewing.retry} />
        {checked?.proofs.map((proof) => (
          <p key={proof} class="proof">
            {proof}
          </p>
        ))}
      </div>
      <Problem text={problem?.text} />
    </>
  );
}

interface PreviewedSheetProps {
  file: DataFile;
  files: Files;
  preview: Preview;
  /** Whether the preview is up to date with the user's choices. */
  isCurrent: boolean;
  checked: CheckedFile | undefined;
  saving: Job<'saveSheet'>;
  output: SheetOutput;
  position: SheetPosition;
  mark: GridMark | undefined;
  onMove: Move;
  onUpdate: Update<SheetState>;
}

/** All that needs a preview: the findings, the downloads, the grid, and the settings for reading. */
function PreviewedSheet(props: PreviewedSheetProps): JSX.Element {
  const { file, files, preview, isCurrent, checked, saving, output, position, mark, onMove, onUpdate } =
    props;

  /** Shows the row of a finding. Without a row, it goes to the control that settles it, or else to its column. */
  function goTo({ sheet = preview.shown.name, row, column, option }: Finding): void {
    const control = row === undefined ? controlOf(option) : undefined;
    const fromRow = row === undefined ? undefined : row - ROWS_BEFORE_FINDING;
    onMove({ sheet, fromRow }, control ? undefined : { sheet, row, column });
    control?.focus();
  }

  return (
    <>
      {checked && (
        <FindingBoxes
          checked={checked}
          file={file}
          namesSheets={preview.tabs.length > 1}
          onChange={files.setData}
          onGoTo={goTo}
          onTurn={(kind, from) => {
            onMove({ findingsFrom: { ...position.findingsFrom, [kind]: from } });
          }}
        />
      )}
      <Output
        file={file}
        output={output}
        preview={isCurrent ? preview : undefined}
        saving={saving}
        onChange={(change) => {
          onUpdate({ output: { ...output, ...change } });
        }}
      />
      <Remarks texts={checked?.restating.map(({ text }) => text) ?? []} />
      <PreviewGrid
        sheet={preview.shown}
        locale={output.locale}
        mark={mark?.sheet === preview.shown.name ? mark : undefined}
        onEdit={(target) => {
          onUpdate({ editing: target });
        }}
        onTurn={(fromRow) => {
          onMove({ fromRow });
        }}
      />
      <ReadingControls
        file={file}
        sheet={preview.shown}
        remarks={checked?.remarks ?? []}
        onChange={files.setData}
        onPickLayout={files.pick}
      />
    </>
  );
}

/**
 * The latest findings for this file. A new page of rows arrives before the file has been checked again, and the
 * previous findings stay on show meanwhile, so that the page does not jump.
 */
function useLastChecked(
  file: DataFile | undefined,
  checked: CheckedFile | undefined,
): CheckedFile | undefined {
  const last = useRef<{ inputId?: number | undefined; checked?: CheckedFile | undefined }>({});
  if (last.current.inputId !== file?.input.id) last.current = { inputId: file?.input.id };
  else if (checked) last.current.checked = checked;
  return last.current.checked;
}
