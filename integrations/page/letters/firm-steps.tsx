// The steps in which the user types: the firm's details, and the wording.
import type { JSX } from 'preact';
import { Button, TextField } from '../parts/controls.js';
import type { Update } from '../parts/use-view-state.js';
import { LanguageSelect } from '../parts/wording-choices.js';
import type { ReadyKind } from '../ready/fields.js';
import {
  WORDING_PLACEHOLDERS,
  type Firm,
  DEFAULT_STATIONERY,
  type Stationery,
  type LetterWording,
} from '../ready/firm.js';
import type { LetterSettings } from './letters-state.js';

interface TextBox<Texts> {
  name: keyof Texts;
  label: string;
  lines: number;
}

const FIRM_FIELDS: TextBox<Firm>[] = [
  { name: 'name', label: 'Firm’s name', lines: 1 },
  { name: 'address', label: 'Firm’s address', lines: 2 },
  { name: 'gstin', label: 'Firm’s GSTIN', lines: 1 },
  { name: 'contact', label: 'Phone or e-mail', lines: 1 },
  { name: 'payment', label: 'Bank account or UPI, to be paid into', lines: 2 },
];
const WORDING_FIELDS: TextBox<LetterWording>[] = [
  { name: 'title', label: 'Title', lines: 1 },
  { name: 'opening', label: 'Above the amounts', lines: 3 },
  { name: 'closing', label: 'Below the amounts', lines: 3 },
];

interface FirmStepProps {
  stationery: Stationery;
  isStored: boolean;
  onChange: Update<LetterSettings>;
}

export function FirmStep({ stationery, isStored, onChange }: FirmStepProps): JSX.Element {
  const { firm } = stationery;
  return (
    <>
      {FIRM_FIELDS.map(({ name, label, lines }) => (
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
  settings: LetterSettings;
  needsDate: boolean;
  onChange: Update<LetterSettings>;
}

export function WordingStep({ settings, needsDate, onChange }: WordingStepProps): JSX.Element {
  const { kind, stationery, date, locale } = settings;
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

interface ReadyWordingProps {
  kind: ReadyKind;
  stationery: Stationery;
  onChange: Update<LetterSettings>;
}

function ReadyWording({ kind, stationery, onChange }: ReadyWordingProps): JSX.Element {
  const wording = stationery.wordings[kind];
  const usual = DEFAULT_STATIONERY.wordings[kind];
  const isChanged = WORDING_FIELDS.some(({ name }) => wording[name] !== usual[name]);
  const reword = (next: LetterWording): void => {
    onChange({ stationery: { ...stationery, wordings: { ...stationery.wordings, [kind]: next } } });
  };
  return (
    <>
      {WORDING_FIELDS.map(({ name, label, lines }) => (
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
        Each document fills in [{WORDING_PLACEHOLDERS.name}], [{WORDING_PLACEHOLDERS.amount}], [
        {WORDING_PLACEHOLDERS.words}], and any column whose name you put in square brackets.{' '}
        {isChanged && (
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
