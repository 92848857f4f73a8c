import type { ComponentChildren, JSX } from 'preact';
import type { Control, Preview, SheetJob } from '../jobs.js';
import { Check, Select } from '../parts/controls.js';
import { LABELS, Remarks } from '../parts/messages.js';

type Read = SheetJob['read'];

const AS_FOUND = ['', 'As found'] as const;
/** No sheet's name may hold this sign. */
const ALL_SHEETS = '*';

const CHOICES = {
  unit: { rupee: 'Rupees', paise: 'Paise', thousand: 'Thousands', lakh: 'Lakhs', crore: 'Crores' },
  ledger: {
    credit: 'Cr is positive, Dr negative',
    debit: 'Dr is positive, Cr negative',
    none: 'Cr means crore',
  },
  decimalSeparator: { '.': 'Point: 1,234.50', ',': 'Comma: 1.234,50' },
  delimiter: { ',': 'Commas', ';': 'Semicolons', '\t': 'Tabs', '|': 'Pipes' },
};

/** A control for each guess, with what was guessed beneath it. */
export function Guesses({
  preview,
  read,
  onChange,
}: {
  preview: Preview;
  read: Read;
  onChange: (read: Read) => void;
}): JSX.Element {
  const { sheets, columns, remarks, problem } = preview;
  const chosen = read.columns ?? columns.filter(({ isAmount }) => isAmount).map(({ letter }) => letter);

  const guess = (option: Control, control: ComponentChildren): JSX.Element => (
    <div key={option} class={problem?.option === option ? 'guess asked' : 'guess'}>
      {control}
      <Remarks remarks={remarks.filter((remark) => remark.option === option)} />
    </div>
  );
  const choice = (option: keyof typeof CHOICES): JSX.Element =>
    guess(
      option,
      <Select
        label={LABELS[option]}
        value={read[option] ?? ''}
        choices={[AS_FOUND, ...Object.entries(CHOICES[option])]}
        onChange={(value) => {
          onChange({ ...read, [option]: value || undefined });
        }}
      />,
    );
  function toggle(letter: string, isOn: boolean): void {
    const letters = columns
      .map((column) => column.letter)
      .filter((one) => (one === letter ? isOn : chosen.includes(one)));
    onChange({ ...read, columns: letters });
  }

  return (
    <section class="guesses" aria-labelledby="guesses">
      <h3 id="guesses">How it was read</h3>
      {sheets.length > 1 &&
        guess(
          'sheet',
          <Select
            label={LABELS.sheet}
            value={read.allSheets ? ALL_SHEETS : (read.sheet ?? preview.sheet ?? '')}
            choices={[
              ...sheets.map((name) => [name, name] as const),
              [ALL_SHEETS, 'Every sheet with amounts'],
            ]}
            onChange={(sheet) => {
              onChange(sheet === ALL_SHEETS ? { allSheets: true } : { sheet });
            }}
          />,
        )}
      {guess(
        'header',
        <label class="field">
          {LABELS.header}
          <input
            type="number"
            min={1}
            value={read.header ?? (preview.headerRow || '')}
            onChange={({ currentTarget }) => {
              onChange({
                ...read,
                columns: undefined,
                header: Math.max(Math.floor(currentTarget.valueAsNumber), 0) || undefined,
              });
            }}
          />
        </label>,
      )}
      {guess(
        'columns',
        <fieldset>
          <legend>{LABELS.columns}</legend>
          {columns.map(({ letter, name }) => (
            <Check
              key={letter}
              label={name === letter ? letter : `${name} (${letter})`}
              isOn={chosen.includes(letter)}
              onChange={(isOn) => {
                toggle(letter, isOn);
              }}
            />
          ))}
        </fieldset>,
      )}
      {choice('unit')}
      {choice('ledger')}
      {choice('decimalSeparator')}
      {preview.isText && choice('delimiter')}
    </section>
  );
}
