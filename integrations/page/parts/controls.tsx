import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { toInput } from '../inputs.js';
import type { Input } from '../jobs.js';

export const LANGUAGE_NAMES = {
  en: 'English',
  hi: 'हिन्दी (Hindi)',
  mr: 'मराठी (Marathi)',
  gu: 'ગુજરાતી (Gujarati)',
  bn: 'বাংলা (Bengali)',
  pa: 'ਪੰਜਾਬੀ (Punjabi)',
  or: 'ଓଡ଼ିଆ (Odia)',
  as: 'অসমীয়া (Assamese)',
  ur: 'اردو (Urdu)',
  ne: 'नेपाली (Nepali)',
  ta: 'தமிழ் (Tamil)',
  te: 'తెలుగు (Telugu)',
  kn: 'ಕನ್ನಡ (Kannada)',
  ml: 'മലയാളം (Malayalam)',
};

interface SelectProps {
  label: string;
  value: string;
  choices: Iterable<readonly [value: string, label: string]>;
  onChange: (value: string) => void;
}

export function Select({ label, value, choices, onChange }: SelectProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.value);
        }}
      >
        {Array.from(choices, ([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Check({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isOn}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.checked);
        }}
      />
      {label}
    </label>
  );
}

interface PickerProps {
  label: string;
  isPrimary?: boolean;
  onPick: (input: Input) => void;
}

export function FileButton({ label, isPrimary, onPick }: PickerProps): JSX.Element {
  function pick({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) onPick(toInput(file.name, file));
    // Otherwise the same file could not be chosen again once it is mended.
    currentTarget.value = '';
  }
  return (
    <label class={isPrimary ? 'button primary' : 'button'}>
      {label}
      <input class="unseen" type="file" onChange={pick} />
    </label>
  );
}

/** Takes a file that is dropped anywhere on it. */
export function DropZone({
  onPick,
  children,
}: Pick<PickerProps, 'onPick'> & { children: ComponentChildren }): JSX.Element {
  const [isOver, setIsOver] = useState(false);
  function drop({ dataTransfer }: DragEvent): void {
    setIsOver(false);
    const file = dataTransfer?.files[0];
    if (file) onPick(toInput(file.name, file));
  }
  return (
    <div
      class={isOver ? 'zone over' : 'zone'}
      onDragOver={() => {
        setIsOver(true);
      }}
      onDragLeave={() => {
        setIsOver(false);
      }}
      onDrop={drop}
    >
      {children}
    </div>
  );
}
