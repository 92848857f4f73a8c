// The step "Which column is which", where the user checks the guessed columns and how rows make up documents.
import type { JSX } from 'preact';
import type { RowGrouping, LetterChoices, LetterForm } from '../jobs/letter-jobs.js';
import { Checkbox, Select, TextField } from '../parts/controls.js';
import type { Update } from '../parts/use-view-state.js';
import { type DocumentKind, fixedRate, GST_RATES } from '../ready/fields.js';

interface ColumnsStepProps {
  kind: DocumentKind;
  form: LetterForm;
  choices: LetterChoices;
  onChange: Update<LetterChoices>;
}

type Option = readonly [value: string, label: string];

/** What the user can type once for every line of an invoice, if the sheet has no column for it. */
const LINE_TEXTS = [
  ['details', 'Item, for every line'],
  ['hsn', 'HSN or SAC, for every line'],
] as const;

/** The columns that are not empty, as the options of a `Select`. */
export function optionsOfColumns({ columns }: LetterForm): Option[] {
  return columns.filter(({ example }) => example !== '').map(({ name }) => [name, name]);
}

/** Shows a drop-down list for each field, with the first cell of the chosen column below it. */
export function ColumnsStep({ kind, form, choices, onChange }: ColumnsStepProps): JSX.Element {
  const columns = optionsOfColumns(form);
  const rates = GST_RATES.map((rate): Option => [fixedRate(rate), fixedRate(rate)]);
  return (
    <>
      <p class="hint">These are guesses. Check each against the cell that is shown below it.</p>
      <div class="pairs">
        {form.fields.map(({ name, label, isRequired }) => {
          const chosen = choices.columns[name] ?? form.chosen[name] ?? '';
          const example = form.columns.find((column) => column.name === chosen)?.example;
          return (
            <Select
              key={name}
              label={label}
              value={chosen}
              hint={example}
              choices={[
                ['', isRequired ? 'Choose…' : 'None'],
                ...columns,
                ...(name === 'gstRate' ? rates : []),
              ]}
              onChange={(column) => {
                onChange({ columns: { ...choices.columns, [name]: column } });
              }}
            />
          );
        })}
      </div>
      {kind === 'invoice' ? (
        <InvoiceTerms form={form} choices={choices} onChange={onChange} />
      ) : (
        <GroupingSelect kind={kind} form={form} choices={choices} onChange={onChange} />
      )}
    </>
  );
}

function GroupingSelect({ kind, form, choices, onChange }: ColumnsStepProps): JSX.Element {
  // The value of an option must be a text, so each grouping is written as JSON.
  const optionOf = (grouping: RowGrouping, label: string): Option => [JSON.stringify(grouping), label];
  const options = [
    optionOf({ by: 'row' }, 'Each row'),
    ...optionsOfColumns(form).map(([column]) => optionOf({ by: 'column', column }, `Each ${column}`)),
  ];
  // A ready document is addressed to one party, and so cannot hold the whole sheet.
  if (kind === 'own') options.push(optionOf({ by: 'sheet' }, 'The whole sheet'));
  return (
    <Select
      label="One document for"
      value={JSON.stringify(choices.grouping ?? form.grouping)}
      choices={options}
      onChange={(value) => {
        onChange({ grouping: JSON.parse(value) as RowGrouping });
      }}
    />
  );
}

function InvoiceTerms({ form, choices, onChange }: Omit<ColumnsStepProps, 'kind'>): JSX.Element {
  const withoutColumn = LINE_TEXTS.filter(([name]) => !form.chosen[name]);
  return (
    <div>
      {withoutColumn.map(([name, label]) => (
        <TextField
          key={name}
          label={label}
          value={choices.everyLine[name] ?? ''}
          onChange={(text) => {
            onChange({ everyLine: { ...choices.everyLine, [name]: text } });
          }}
        />
      ))}
      <Checkbox
        label="The prices include GST"
        isChecked={choices.pricesIncludeTax}
        onChange={(pricesIncludeTax) => {
          onChange({ pricesIncludeTax });
        }}
      />
      <Checkbox
        label="Round each total to the rupee"
        isChecked={choices.roundsTotal}
        onChange={(roundsTotal) => {
          onChange({ roundsTotal });
        }}
      />
    </div>
  );
}
