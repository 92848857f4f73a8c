// What a click on a column's letter or a row's number offers.
import type { JSX } from 'preact';
import type { ColumnRole, RowRole } from '../../sheets/layout/layout.js';
import { STATED } from '../../sheets/layout/table.js';
import type { LayoutUnit } from '../../sheets/layout/units/powers.js';
import { columnLetters } from '../../sheets/read/cells/address.js';
import { isSameTable, type SheetCorrections } from '../files/corrections.js';
import type { ColumnHead, GridRow, RowPart } from '../jobs/sheet-jobs.js';
import { Button } from '../parts/controls.js';
import { Dialog } from '../parts/dialog.js';
import { UNIT_NAMES } from './role-names.js';

export type RoleTarget = { column: ColumnHead } | { row: GridRow };

interface ChoiceProps {
  corrections: SheetCorrections;
  /** Gets the change that was chosen, or nothing. */
  onClose: (change?: Partial<SheetCorrections>) => void;
}

/** A button's text, the change that it makes, and whether that is how things stand. */
type Choice = [text: string, change: Partial<SheetCorrections>, isCurrent?: boolean];

const UNITS = Object.entries(UNIT_NAMES) as [LayoutUnit, string][];
const ROW_UNITS: LayoutUnit[] = ['rupee', 'thousand', 'lakh', 'crore'];
const UNDO = 'Undo my correction';

export function RoleDialog({ target, ...props }: ChoiceProps & { target: RoleTarget }): JSX.Element {
  const close = (): void => {
    props.onClose();
  };
  if ('column' in target) {
    const { index, name } = target.column;
    const column = `Column ${columnLetters(index)}`;
    return (
      <Dialog title={name === column ? column : `${column}: ${name}`} onClose={close}>
        <ColumnChoices head={target.column} {...props} />
      </Dialog>
    );
  }
  const { number, parts } = target.row;
  return (
    <Dialog title={`Row ${number}`} onClose={close}>
      {parts.map((part) => (
        <>
          {parts.length > 1 && <h4>In the table from column {columnLetters(part.table.left)}</h4>}
          <RowChoices row={number} part={part} {...props} />
        </>
      ))}
    </Dialog>
  );
}

function ColumnChoices({ head, corrections, onClose }: ChoiceProps & { head: ColumnHead }): JSX.Element {
  const { table, index, name } = head;
  const others = corrections.columns.filter((one) => !(isSameTable(one.table, table) && one.index === index));
  const isCorrected = others.length < corrections.columns.length;
  const choice = (text: string, role: ColumnRole, unit?: LayoutUnit): Choice => [
    text,
    { columns: [...others, { table, index, name, role, unit }] },
    role === head.role && unit === head.unit,
  ];
  const rest = [choice('No amounts: leave it alone', 'other'), choice('Dr or Cr', 'side')];
  return (
    <>
      <Reason reason={head.reason} isCorrected={isCorrected} />
      <Choices
        legend="It holds amounts in"
        choices={UNITS.map(([unit, text]) => choice(text, 'amount', unit))}
        onClose={onClose}
      />
      <Choices
        legend="Or it holds"
        choices={isCorrected ? [...rest, [UNDO, { columns: others }]] : rest}
        onClose={onClose}
      />
    </>
  );
}

function RowChoices({
  row,
  part,
  corrections,
  onClose,
}: ChoiceProps & { row: number; part: RowPart }): JSX.Element {
  const { table, role: present } = part;
  const rows = corrections.rows.filter((one) => !(one.left === table.left && one.row === row));
  const ends = corrections.ends.filter((one) => !isSameTable(one.table, table));
  const endsHere = corrections.ends.some((one) => isSameTable(one.table, table) && one.row === row);
  const isCorrected = rows.length < corrections.rows.length;
  const choice = (text: string, role: RowRole, unit?: LayoutUnit): Choice => [
    text,
    { rows: [...rows, { left: table.left, row, role, unit }] },
    role === present && (unit === undefined || unit === part.unit),
  ];
  // What was said of the old table's columns and its end cannot hold for a table with another header.
  const headedBy = (header: number | undefined): Partial<SheetCorrections> => ({
    header,
    rows,
    columns: [],
    ends: [],
  });

  const isInTable = present !== 'above' && present !== 'header';
  const hasFigures = present === 'entry' || present === 'total';
  const ofTable: (Choice | false)[] = [
    isInTable &&
      present !== 'later-header' &&
      !endsHere && ['The table ends with this row', { ends: [...ends, { table, row }] }],
    endsHere && ['The table does not end here', { ends }],
    present !== 'header' && ['This row is the header', headedBy(row)],
    !isInTable && ['There is no header', headedBy(0)],
    present === 'header' && corrections.header !== undefined && [UNDO, headedBy(undefined)],
    isCorrected && [UNDO, { rows }],
  ];
  const roles = [
    choice('An entry', 'entry'),
    choice('A total', 'total'),
    choice('A heading or a note: leave it alone', 'other'),
  ];
  return (
    <>
      <Reason reason={part.reason} isCorrected={isCorrected} />
      {isInTable && <Choices legend="It is" choices={roles} onClose={onClose} />}
      {hasFigures && (
        <Choices
          legend="Unlike its columns, its figures are in"
          choices={ROW_UNITS.map((unit) => choice(UNIT_NAMES[unit], present, unit))}
          onClose={onClose}
        />
      )}
      <Choices legend="The table" choices={ofTable.filter((one) => one !== false)} onClose={onClose} />
    </>
  );
}

function Reason({ reason, isCorrected }: { reason: string; isCorrected: boolean }): JSX.Element | null {
  if (isCorrected) return <p class="hint">You have corrected it.</p>;
  if (reason === '') return null;
  return (
    <p class="hint">
      It is read this way since {reason === STATED ? 'you or a saved layout said so' : reason}.
    </p>
  );
}

function Choices({
  legend,
  choices,
  onClose,
}: Pick<ChoiceProps, 'onClose'> & { legend: string; choices: Choice[] }): JSX.Element {
  return (
    <fieldset class="choices">
      <legend>{legend}</legend>
      {choices.map(([text, change, isCurrent]) => (
        <Button
          key={text}
          isPressed={isCurrent}
          onClick={() => {
            onClose(change);
          }}
        >
          {text}
        </Button>
      ))}
    </fieldset>
  );
}
