// The steps in which the user types: the firm's details, and the wording.
import type { JSX } from 'preact';
import type { LettersJob } from '../jobs/letter-jobs.js';
import { Button, TextField } from '../parts/controls.js';
import type { Update } from '../parts/use-view-state.js';
import { LanguageSelect } from '../parts/wording-choices.js';
import type { ReadyKind } from '../ready/fields.js';
import { BLANKS, type Firm, NEW_STATIONERY, type Stationery, type LetterWording } from '../ready/firm.js';

type Typed = Pick<LettersJob, 'kind' | 'stationery' | 'date' | 'locale'>;

const FIRM_FIELDS: [keyof Firm, label: string, lines: number][] = [
  ['name', 'Firm’s name', 1],
  ['address', 'Firm’s address', 2],
  ['gstin', 'Firm’s GSTIN', 1],
  ['contact', 'Phone or e-mail', 1],
  ['payment', 'Bank account or UPI, to be paid into', 2],
];
const WORDING_FIELDS: [keyof LetterWording, label: string, lines: number][] = [
  ['title', 'Title', 1],
  ['opening', 'Above the amounts', 3],
  ['closing', 'Below the amounts', 3],
];

interface FirmStepProps {
  stationery: Stationery;
  isStored: boolean;
  onChange: Update<Typed>;
}

export function FirmStep({ stationery, isStored, onChange }: FirmStepProps): JSX.Element {
  const { firm } = stationery;
  return (
    <>
      {FIRM_FIELDS.map(([name, label, lines]) => (
        <TextField
          key={name}
          label={label}
          lines={lines}
          value={firm[name]}
          onChange={(text) => {
            onChange({ stationery: { ...stationery, firm: { ...firm, [name]: text } } });
          }}
        />
      ))}
      <p class="hint">
        {isStored
          ? 'This browser remembers these details and the wording. To make it forget one, empty its box.'
          : 'This browser would not remember these details. They stay until you close the page.'}
      </p>
    </>
  );
}

interface WordingStepProps {
  letters: Typed;
  needsDate: boolean;
  onChange: Update<Typed>;
}

export function WordingStep({ letters, needsDate, onChange }: WordingStepProps): JSX.Element {
  const { kind, stationery, date, locale } = letters;
  return (
    <>
      {kind !== 'own' && <ReadyWording kind={kind} stationery={stationery} onChange={onChange} />}
      {needsDate && (
        <TextField
          label="Date of the letters"
          value={date}
          onChange={(text) => {
            onChange({ date: text });
          }}
        />
      )}
      <LanguageSelect
        label="Language of the amounts in words"
        value={locale}
        onChange={(chosen) => {
          onChange({ locale: chosen });
        }}
      />
    </>
  );
}

function ReadyWording({
  kind,
  stationery,
  onChange,
}: Omit<FirmStepProps, 'isStored'> & { kind: ReadyKind }): JSX.Element {
  const wording = stationery.wordings[kind];
  const usual = NEW_STATIONERY.wordings[kind];
  const reword = (next: LetterWording): void => {
    onChange({ stationery: { ...stationery, wordings: { ...stationery.wordings, [kind]: next } } });
  };
  return (
    <>
      {WORDING_FIELDS.map(([name, label, lines]) => (
        <TextField
          key={name}
          label={label}
          lines={lines}
          value={wording[name]}
          onChange={(text) => {
            reword({ ...wording, [name]: text });
          }}
        />
      ))}
      <p class="hint">
        Each document fills in [{BLANKS.name}], [{BLANKS.amount}], [{BLANKS.words}], and any column whose name
        you put in square brackets.{' '}
        {WORDING_FIELDS.some(([name]) => wording[name] !== usual[name]) && (
          <Button
            look="link"
            onClick={() => {
              reword(usual);
            }}
          >
            Go back to the usual wording
          </Button>
        )}
      </p>
    </>
  );
}
