import type { JSX } from 'preact';
import type { SheetCorrections } from '../files/corrections.js';
import type { LetterForm, RowCondition, RowLabel } from '../jobs/letter-jobs.js';
import { Button, Select, TextField } from '../parts/controls.js';
import type { Update } from '../parts/use-view-state.js';
import { optionsOfColumns } from './columns-step.js';
import { RowList } from './row-list.js';

interface RowsStepProps {
  form: LetterForm;
  conditions: RowCondition[];
  corrections: SheetCorrections;
  unsent: readonly RowLabel[];
  onChange: (conditions: RowCondition[]) => void;
  onCorrect: Update<SheetCorrections>;
}

const SIGNS: [RowCondition['sign'], string][] = [
  ['=', 'is'],
  ['!=', 'is not'],
  ['>', 'is more than, or after'],
  ['>=', 'is at least'],
  ['<', 'is less than, or before'],
  ['<=', 'is at most'],
];

/** Conditions that the rows must meet, and the rows that the user has left out one by one. */
export function RowsStep({
  form,
  conditions,
  corrections,
  unsent,
  onChange,
  onCorrect,
}: RowsStepProps): JSX.Element {
  return (
    <>
      {conditions.length === 0 && unsent.length === 0 && (
        <p>All of them. You can leave one out as you page through.</p>
      )}
      {conditions.map((condition, place) => (
        <ConditionFields
          key={place}
          form={form}
          condition={condition}
          onChange={(changed) => {
            onChange(conditions.map((one) => (one === condition ? changed : one)));
          }}
          onRemove={() => {
            onChange(conditions.filter((one) => one !== condition));
          }}
        />
      ))}
      <div class="row">
        <Button
          onClick={() => {
            onChange([...conditions, { column: '', sign: '=', value: '' }]);
          }}
        >
          Add a condition
        </Button>
      </div>
      {unsent.length > 0 && (
        <>
          <h4>Rows that you have left out</h4>
          <RowList
            rows={unsent}
            action="Bring back"
            onAction={(row) => {
              onCorrect({ unsent: corrections.unsent.filter((one) => one !== row) });
            }}
          />
          <div class="row">
            <Button
              look="small"
              onClick={() => {
                onCorrect({ unsent: [] });
              }}
            >
              Bring them all back
            </Button>
          </div>
        </>
      )}
    </>
  );
}

interface ConditionProps {
  form: LetterForm;
  condition: RowCondition;
  onChange: (condition: RowCondition) => void;
  onRemove: () => void;
}

function ConditionFields({ form, condition, onChange, onRemove }: ConditionProps): JSX.Element {
  return (
    <div class="pairs">
      <Select
        label="Only rows where"
        value={condition.column}
        choices={[['', 'Choose…'], ...optionsOfColumns(form)]}
        onChange={(column) => {
          onChange({ ...condition, column });
        }}
      />
      <Select
        label="Comparison"
        value={condition.sign}
        choices={SIGNS}
        onChange={(sign) => {
          onChange({ ...condition, sign });
        }}
      />
      <TextField
        label="Text, amount or date"
        value={condition.value}
        onChange={(value) => {
          onChange({ ...condition, value });
        }}
      />
      <Button onClick={onRemove}>Remove</Button>
    </div>
  );
}
