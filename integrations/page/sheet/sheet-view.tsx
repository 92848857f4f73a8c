import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { correctionsOf, correctSheet, type DataFile, type SheetCorrections } from '../files/corrections.js';
import type { Files } from '../files/use-files.js';
import type { CheckedFile, Finding, SheetOutput, SheetPosition } from '../jobs/sheet-jobs.js';
import { useJob, useLiveJob } from '../jobs/use-job.js';
import { Button, FileButton } from '../parts/controls.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import { useViewState } from '../parts/use-view-state.js';
import { FIRST_LOCALE } from '../parts/wording-choices.js';
import { FindingBoxes } from './findings.js';
import { PreviewGrid, type GridMark } from './grid.js';
import { Output } from './output.js';
import { controlOf, ReadingControls } from './reading-controls.js';
import { RoleDialog, type RoleTarget } from './role-dialog.js';
import { SheetTabs } from './sheet-tabs.js';
import { PasteBox, Start } from './start.js';

interface SheetState {
  output: SheetOutput;
  /** Where the user is in the file of that id. Another file starts at its beginning. */
  place: { fileId: number | undefined; position: SheetPosition; mark?: GridMark | undefined };
  /** The row or column whose role is being chosen. */
  editing: RoleTarget | undefined;
}

const BEGINNING: SheetPosition = { findingsFrom: {} };
const FIRST_STATE: SheetState = {
  output: { add: ['words'], locale: FIRST_LOCALE, currencyWord: undefined, live: false, restate: undefined },
  place: { fileId: undefined, position: BEGINNING },
  editing: undefined,
};
/** A finding is shown below a few rows that lead up to it. */
const ROWS_BEFORE_FINDING = 3;

export function SheetView({ files, isShown }: { files: Files; isShown: boolean }): JSX.Element {
  const { data: file, setData } = files;
  const [{ output, place, editing }, update] = useViewState(FIRST_STATE);
  const { position, mark } = place.fileId === file?.firstId ? place : FIRST_STATE.place;
  // The next file may be a bank statement, whose entries would all be 0.00 in lakhs.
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
  const corrections = correctionsOf(file, sheet);
  const correct = (change: Partial<SheetCorrections>): void => {
    setData(correctSheet(file, sheet, change));
  };
  const move = (change: Partial<SheetPosition>, newMark?: GridMark): void => {
    update({ place: { fileId: file.firstId, position: { ...position, sheet, ...change }, mark: newMark } });
  };
  function goTo(finding: Finding): void {
    const { row, column, option } = finding;
    const control = row === undefined ? controlOf(option) : undefined;
    const fromRow = row === undefined ? undefined : row - ROWS_BEFORE_FINDING;
    const to = finding.sheet ?? sheet;
    move({ sheet: to, fromRow }, control ? undefined : { sheet: to, row, column });
    control?.focus();
  }

  return (
    <>
      <div class="row ends">
        <h2 class="name">{file.input.name}</h2>
        <div class="row">
          <FileButton label="Choose another file" onPick={files.pickSheet} />
          <Button
            onClick={() => {
              setData(undefined);
            }}
          >
            Start again
          </Button>
        </div>
      </div>
      {file.input.isPasted && <PasteBox label="To replace these cells, paste others here" />}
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
      <div class="verdict">
        <Status
          job={previewing}
          done={preview?.shown.problem ? '' : checked?.summary}
          onRetry={previewing.retry}
        />
        {checked?.proofs.map((proof) => (
          <p key={proof} class="proof">
            {proof}
          </p>
        ))}
      </div>
      <Problem text={(previewing.problem ?? preview?.shown.problem)?.text} />
      {preview && (
        <>
          {checked && (
            <FindingBoxes
              checked={checked}
              file={file}
              namesSheets={preview.tabs.length > 1}
              onChange={setData}
              onGoTo={goTo}
              onTurn={(kind, from) => {
                move({ findingsFrom: { ...position.findingsFrom, [kind]: from } });
              }}
            />
          )}
          <Output
            file={file}
            output={output}
            preview={previewing.isCurrent ? preview : undefined}
            saving={saving}
            onChange={(change) => {
              update({ output: { ...output, ...change } });
            }}
          />
          <Remarks texts={checked?.restating.map(({ text }) => text) ?? []} />
          <PreviewGrid
            sheet={preview.shown}
            locale={output.locale}
            mark={mark?.sheet === sheet ? mark : undefined}
            onEdit={(target) => {
              update({ editing: target });
            }}
            onTurn={(fromRow) => {
              move({ fromRow });
            }}
          />
          <ReadingControls
            file={file}
            sheet={preview.shown}
            remarks={checked?.remarks ?? []}
            onChange={setData}
            onPickLayout={files.pick}
          />
        </>
      )}
      {editing && isShown && (
        <RoleDialog
          target={editing}
          corrections={corrections}
          onClose={(change) => {
            update({ editing: undefined });
            if (change) correct(change);
          }}
        />
      )}
    </>
  );
}

/** A page of rows comes before the whole file is checked. The last findings stay meanwhile, so that nothing jumps. */
function useLastChecked(
  file: DataFile | undefined,
  checked: CheckedFile | undefined,
): CheckedFile | undefined {
  const last = useRef<{ inputId?: number | undefined; checked?: CheckedFile | undefined }>({});
  if (last.current.inputId !== file?.input.id) last.current = { inputId: file?.input.id };
  else if (checked) last.current.checked = checked;
  return last.current.checked;
}
