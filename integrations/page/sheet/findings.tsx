import type { ComponentChildren, JSX } from 'preact';
import { counted, grouped } from '../../sheets/phrases.js';
import type { DataFile } from '../files/corrections.js';
import {
  type CheckedFile,
  type Finding,
  FINDING_KINDS,
  type FindingKind,
  type FindingList,
  FINDINGS_PER_PAGE,
} from '../jobs/sheet-jobs.js';
import { Button, Checkbox } from '../parts/controls.js';
import { PreviousAndNext } from '../parts/paging.js';
import { Problem } from '../parts/messages.js';
import { READING_LABELS } from './reading-controls.js';

interface FindingBoxesProps {
  checked: CheckedFile;
  file: DataFile;
  /** Whether the file has several sheets, so that each finding must name its own. */
  namesSheets: boolean;
  onChange: (file: DataFile) => void;
  onGoTo: (finding: Finding) => void;
  onTurn: (kind: FindingKind, from: number) => void;
}

const TITLES: Record<FindingKind, [one: string, many: string]> = {
  unreadable: ['cell cannot be read as rupees', 'cells cannot be read as rupees'],
  break: ['figure does not add up', 'figures do not add up'],
  doubt: ['guess may be wrong', 'guesses may be wrong'],
};

/** All that the user should look at in the ticked sheets, each with a button that leads to it. */
export function FindingBoxes(props: FindingBoxesProps): JSX.Element {
  const { checked, file, namesSheets, onChange, onGoTo, onTurn } = props;
  const { obstacle, findings, hasRefusedCells } = checked;
  const describe = ({ sheet, text }: Finding): string => (namesSheets && sheet ? `${sheet}: ${text}` : text);
  const goButton = (finding: Finding): JSX.Element => (
    <Button
      look="link"
      onClick={() => {
        onGoTo(finding);
      }}
    >
      {labelOfLink(finding)}
    </Button>
  );
  return (
    <>
      <Problem text={obstacle && describe(obstacle)}>{obstacle?.option && goButton(obstacle)}</Problem>
      <div class="findings">
        {FINDING_KINDS.filter((kind) => findings[kind].count > 0).map((kind) => (
          <FindingBox key={kind} kind={kind} list={findings[kind]} onTurn={onTurn}>
            <ul>
              {findings[kind].items.map((finding, place) => (
                <li key={place}>
                  {describe(finding)} {goButton(finding)}
                </li>
              ))}
            </ul>
            {kind === 'unreadable' && hasRefusedCells && (
              <Checkbox
                label="Leave these cells as they are"
                isChecked={file.skipUnreadable === true}
                onChange={(skipUnreadable) => {
                  onChange({ ...file, skipUnreadable });
                }}
              />
            )}
          </FindingBox>
        ))}
      </div>
    </>
  );
}

function labelOfLink({ row, option }: Finding): string {
  if (row !== undefined) return `Show row ${row}`;
  const label = option && READING_LABELS[option];
  return label ? `Go to “${label}”` : 'Show it';
}

interface FindingBoxProps extends Pick<FindingBoxesProps, 'onTurn'> {
  kind: FindingKind;
  list: FindingList;
  children: ComponentChildren;
}

function FindingBox({ kind, list: { count, from, items }, onTurn, children }: FindingBoxProps): JSX.Element {
  const title = counted(count, TITLES[kind]);
  return (
    <section class={`finding ${kind}`} aria-label={title}>
      <h3>{title}</h3>
      {children}
      {count > FINDINGS_PER_PAGE && (
        <div class="pager">
          <PreviousAndNext
            place={from}
            count={count}
            step={FINDINGS_PER_PAGE}
            onTurn={(to) => {
              onTurn(kind, to);
            }}
          >
            <span>
              {grouped(from + 1)} to {grouped(from + items.length)}
            </span>
          </PreviousAndNext>
        </div>
      )}
    </section>
  );
}
