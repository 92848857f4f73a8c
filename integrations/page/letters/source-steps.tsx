// The first two steps: the kind of document, and the sheet that it is made from.
import type { JSX } from 'preact';
import { counted } from '../../sheets/phrases.js';
import { sampleInput } from '../files/samples.js';
import type { Files } from '../files/use-files.js';
import type { LettersPreview } from '../jobs/letter-jobs.js';
import { Button, FileButton, Radios, Select } from '../parts/controls.js';
import type { DocumentKind } from '../ready/fields.js';

interface StepProps {
  kind: DocumentKind;
  files: Files;
}

const KINDS: [DocumentKind, string][] = [
  ['statement', 'A statement or reminder of dues'],
  ['invoice', 'A GST invoice'],
  ['receipt', 'A receipt'],
  ['own', 'A template of my own'],
];

const SHEETS_NEEDED: Record<DocumentKind, string> = {
  statement: 'It needs a row for each unpaid bill or each customer, with the name and the amount.',
  invoice:
    'It needs a row for each item sold, with its invoice’s number and date, the customer and the price.',
  receipt: 'It needs a row for each payment, with the name and the amount.',
  own: 'It needs a header row that names its columns.',
};

interface KindStepProps extends StepProps {
  onChange: (change: { kind: DocumentKind }) => void;
}

export function KindStep({ kind, files, onChange }: KindStepProps): JSX.Element {
  const { template } = files;
  return (
    <>
      <Radios
        legend="Document"
        value={kind}
        choices={KINDS}
        onChange={(chosen) => {
          onChange({ kind: chosen });
        }}
      />
      {kind === 'own' && (
        <>
          <p>
            {template ? <strong class="name">{template.name}. </strong> : 'A Word, Excel or HTML file. '}
            Where a cell should stand, type its column’s name as <code>{'{{Due Date}}'}</code>. For an amount,
            type <code>{'{{inr Amount}}'}</code> for figures and <code>{'{{inrWords Amount}}'}</code> for
            words. Word’s own merge fields work too.
          </p>
          <div class="row">
            <FileButton label="Choose a template" isPrimary={!template} onPick={files.pickTemplate} />
          </div>
        </>
      )}
    </>
  );
}

interface SheetStepProps extends StepProps {
  preview: LettersPreview | undefined;
  onSheet: (name: string) => void;
}

export function SheetStep({ kind, files, preview, onSheet }: SheetStepProps): JSX.Element {
  const { data } = files;
  const form = preview?.form;
  const hasOwnData = data?.input.file !== undefined || data?.input.isPasted === true;
  return (
    <>
      {data ? (
        <p>
          <strong class="name">{data.input.name}</strong>
          {form && ` has ${counted(form.entries, ['entry', 'entries'])}`}. If a row or a unit is read wrongly,
          correct it under <a href="#sheet">A sheet</a>.
        </p>
      ) : (
        <p>{SHEETS_NEEDED[kind]}</p>
      )}
      <div class="row">
        <FileButton
          label={data ? 'Choose another sheet' : 'Choose a sheet'}
          isPrimary={!data}
          onPick={files.pickSheet}
        />
        {!hasOwnData && (
          <Button
            onClick={() => {
              files.openInput(sampleInput(kind === 'own' ? 'statement' : kind));
            }}
          >
            Try the sample
          </Button>
        )}
      </div>
      {preview && preview.sheets.length > 1 && (
        <Select
          label="Sheet"
          value={preview.sheet}
          choices={preview.sheets.map((name) => [name, name] as const)}
          onChange={onSheet}
        />
      )}
    </>
  );
}
