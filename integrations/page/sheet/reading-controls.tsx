import type { JSX } from 'preact';
import type { SheetOption } from '../../sheets/errors.js';
import { UNITS } from '../../sheets/layout/units/powers.js';
import { counted } from '../../sheets/phrases.js';
import {
  correctionsOf,
  correctSheet,
  countCorrections,
  type DataFile,
  NO_CORRECTIONS,
} from '../files/corrections.js';
import type { Remark } from '../jobs/remark.js';
import type { ShownSheet } from '../jobs/sheet-jobs.js';
import { Button, FileButton, Select } from '../parts/controls.js';
import { Remarks } from '../parts/messages.js';
import { UNIT_NAMES } from './role-names.js';

/** The options that have a control here. The others are settled by a click in the preview. */
export const READING_LABELS: Partial<Record<SheetOption, string>> = {
  unit: 'Figures are in',
  ledger: 'Dr and Cr',
  decimalSeparator: 'Decimal sign',
  delimiter: 'Columns are separated by',
};

const CHOICES = {
  unit: Object.fromEntries(Object.entries(UNIT_NAMES).filter(([unit]) => unit in UNITS)),
  ledger: {
    credit: 'Cr is positive, Dr negative',
    debit: 'Dr is positive, Cr negative',
    none: 'Cr means crore',
  },
  decimalSeparator: { '.': 'Point: 1,234.50', ',': 'Comma: 1.234,50' },
  delimiter: { ',': 'Commas', ';': 'Semicolons', '\t': 'Tabs', '|': 'Pipes' },
};

/** The control on the page that sets an option, if there is one. */
export function controlOf(option: SheetOption | undefined): HTMLElement | undefined {
  if (option === undefined) return undefined;
  return document.getElementById(idOf(option)) ?? undefined;
}

function idOf(option: SheetOption): string {
  return `reading-${option}`;
}

interface ReadingControlsProps {
  file: DataFile;
  sheet: ShownSheet;
  remarks: readonly Remark[];
  onChange: (file: DataFile) => void;
  onPickLayout: (files: File[]) => void;
}

/** The settings for how the whole of the shown sheet is read, and the buttons for a saved layout. */
export function ReadingControls({
  file,
  sheet,
  remarks,
  onChange,
  onPickLayout,
}: ReadingControlsProps): JSX.Element {
  const corrections = correctionsOf(file, sheet.name);
  const count = countCorrections(corrections);
  // The delimiter is a setting of the file. The other options are corrections of the sheet.
  const select = (option: keyof typeof CHOICES): JSX.Element => (
    <Select
      id={idOf(option)}
      label={READING_LABELS[option] ?? ''}
      value={(option === 'delimiter' ? file.delimiter : corrections[option]) ?? ''}
      choices={[['', 'As found'], ...Object.entries(CHOICES[option])]}
      onChange={(value) => {
        const change = { [option]: value || undefined };
        onChange(option === 'delimiter' ? { ...file, ...change } : correctSheet(file, sheet.name, change));
      }}
    />
  );
  return (
    <section class="panel" aria-labelledby="reading">
      <h3 id="reading">How this sheet was read</h3>
      <div class="row">
        {select('unit')}
        {select('ledger')}
        {select('decimalSeparator')}
        {sheet.isText && select('delimiter')}
      </div>
      <Remarks texts={remarks.map(({ text }) => text)} />
      <div class="row">
        <FileButton label="Use a saved layout" onPick={onPickLayout} />
        {file.saved && (
          <Button
            onClick={() => {
              onChange({ ...file, saved: undefined });
            }}
          >
            Remove the layout {file.saved.name}
          </Button>
        )}
        {count > 0 && (
          <Button
            onClick={() => {
              onChange(correctSheet(file, sheet.name, NO_CORRECTIONS));
            }}
          >
            Undo {counted(count, ['correction', 'corrections'])}
          </Button>
        )}
      </div>
    </section>
  );
}
