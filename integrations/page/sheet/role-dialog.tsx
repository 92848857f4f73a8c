// The dialog in which the user corrects the role of a column or a row, after a click on its letter or number.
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

interface CorrectingProps {
  corrections: SheetCorrections;
  /** Is called with the change that the user has chosen, or without one if the dialog was only closed. */
  onClose: (change?: Partial<SheetCorrections>) => void;
}

/** One button of the dialog. */
interface Choice {
  text: string;
  change: Partial<SheetCorrections>;
  /** Whether the row or column is read this way already. */
  isCurrent?: boolean;
}

const UNITS = Object.entries(UNIT_NAMES) as [LayoutUnit, string][];
const ROW_UNITS: LayoutUnit[] = ['rupee', 'thousand', 'lakh', 'crore'];
const UNDO = 'Undo my correction';

export function RoleDialog({ target, ...props }: CorrectingProps & { target: RoleTarget }): JSX.Element {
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

function ColumnChoices({ head, corrections, onClose }: CorrectingProps & { head: ColumnHead }): JSX.Element {
  const { table, index, name } = head;
  const otherCorrections = corrections.columns.filter(
    (one) => !(isSameTable(one.table, table) && one.index === index),
  );
  const isCorrected = otherCorrections.length < corrections.columns.length;
  const choice = (text: string, role: ColumnRole, unit?: LayoutUnit): Choice => ({
    text,
    change: { columns: [...otherCorrections, { table, index, name, role, unit }] },
    isCurrent: role === head.role && unit === head.unit,
  });
  const otherChoices = [choice('No amounts: leave it alone', 'other'), choice('Dr or Cr', 'side')];
  if (isCorrected) otherChoices.push({ text: UNDO, change: { columns: otherCorrections } });
  return (
    <>
      <Reason reason={head.reason} isCorrected={isCorrected} />
      <Choices
        legend="It holds amounts in"
        choices={UNITS.map(([unit, text]) => choice(text, 'amount', unit))}
        onClose={onClose}
      />
      <Choices legend="Or it holds" choices={otherChoices} onClose={onClose} />
    </>
  );
}

interface RowChoicesProps extends CorrectingProps {
  row: number;
  part: RowPart;
}

function RowChoices({ row, part, corrections, onClose }: RowChoicesProps): JSX.Element {
  const { table, role: currentRole } = part;
  const otherRows = corrections.rows.filter((one) => !(one.left === table.left && one.row === row));
  const isCorrected = otherRows.length < corrections.rows.length;
  const hasFigures = currentRole === 'entry' || currentRole === 'total';

  const choice = (text: string, role: RowRole, unit?: LayoutUnit): Choice => ({
    text,
    change: { rows: [...otherRows, { left: table.left, row, role, unit }] },
    isCurrent: role === currentRole && (unit === undefined || unit === part.unit),
  });
  const roleChoices = [
    choice('An entry', 'entry'),
    choice('A total', 'total'),
    choice('A heading or a note: leave it alone', 'other'),
  ];
  const tableChoices = [
    ...listEndChoices(row, part, corrections),
    ...listHeaderChoices(row, part, { ...corrections, rows: otherRows }),
  ];
  if (isCorrected) tableChoices.push({ text: UNDO, change: { rows: otherRows } });

  return (
    <>
      <Reason reason={part.reason} isCorrected={isCorrected} />
      {isBelowMainHeader(part) && <Choices legend="It is" choices={roleChoices} onClose={onClose} />}
      {hasFigures && (
        <Choices
          legend="Unlike its columns, its figures are in"
          choices={ROW_UNITS.map((unit) => choice(UNIT_NAMES[unit], currentRole, unit))}
          onClose={onClose}
        />
      )}
      <Choices legend="The table" choices={tableChoices} onClose={onClose} />
    </>
  );
}

function isBelowMainHeader({ role }: RowPart): boolean {
  return role !== 'above' && role !== 'header';
}

function listEndChoices(row: number, part: RowPart, { ends }: SheetCorrections): Choice[] {
  const { table, role } = part;
  const otherEnds = ends.filter((one) => !isSameTable(one.table, table));
  const endsHere = ends.some((one) => isSameTable(one.table, table) && one.row === row);
  if (endsHere) return [{ text: 'The table does not end here', change: { ends: otherEnds } }];
  if (!isBelowMainHeader(part) || role === 'later-header') return [];
  return [{ text: 'The table ends with this row', change: { ends: [...otherEnds, { table, row }] } }];
}

/** Each of these choices keeps the `rows` of the given corrections, and drops their columns and ends. */
function listHeaderChoices(row: number, part: RowPart, corrections: SheetCorrections): Choice[] {
  // The corrections of columns and ends refer to the table under the old header, so they no longer apply.
  const choice = (text: string, header: number | undefined): Choice => ({
    text,
    change: { header, rows: corrections.rows, columns: [], ends: [] },
  });

  const choices: Choice[] = [];
  if (part.role !== 'header') choices.push(choice('This row is the header', row));
  if (!isBelowMainHeader(part)) choices.push(choice('There is no header', 0));
  if (part.role === 'header' && corrections.header !== undefined) choices.push(choice(UNDO, undefined));
  return choices;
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

interface ChoicesProps extends Pick<CorrectingProps, 'onClose'> {
  legend: string;
  choices: Choice[];
}

function Choices({ legend, choices, onClose }: ChoicesProps): JSX.Element {
  return (
    <fieldset class="choices">
      <legend>{legend}</legend>
      {choices.map(({ text, change, isCurrent }) => (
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
