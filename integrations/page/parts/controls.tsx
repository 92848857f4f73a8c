// The form controls that all the views use.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  choices: Iterable<readonly [value: Value, label: string]>;
  onChange: (value: Value) => void;
  /** Give it an id if a link elsewhere on the page is to move the focus to it. */
  id?: string;
  /** A line below it, such as the first cell of the chosen column. */
  hint?: string | undefined;
}

export function Select<Value extends string>(props: SelectProps<Value>): JSX.Element {
  const { label, value, choices, onChange, hint } = props;
  const ownId = useId();
  const id = props.id ?? ownId;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.value as Value);
        }}
      >
        {Array.from(choices, ([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
      {hint && <span class="hint">{hint}</span>}
    </div>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Its height in lines. With more than one it is a text area, which takes line breaks. Default: 1. */
  lines?: number;
  isInvalid?: boolean;
}

export function TextField({ label, value, onChange, lines = 1, isInvalid }: TextFieldProps): JSX.Element {
  const id = useId();
  const attributes = {
    id,
    value,
    dir: 'auto' as const,
    'aria-invalid': isInvalid,
    onInput({ currentTarget }: { currentTarget: HTMLInputElement | HTMLTextAreaElement }): void {
      onChange(currentTarget.value);
    },
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {lines > 1 ? <textarea rows={lines} {...attributes} /> : <input autocomplete="off" {...attributes} />}
    </div>
  );
}

interface ButtonProps {
  onClick: () => void;
  children: ComponentChildren;
  look?: 'primary' | 'small' | 'link' | undefined;
  /** A disabled button does nothing, but can keep the focus, which it would lose with the `disabled` attribute. */
  isDisabled?: boolean;
  isPressed?: boolean;
  /** Its name for a screen reader, where its text alone would not tell it from others. */
  label?: string;
}

export function Button({ onClick, children, look, isDisabled, isPressed, label }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={look}
      aria-disabled={isDisabled}
      aria-pressed={isPressed}
      aria-label={label}
      onClick={() => {
        if (!isDisabled) onClick();
      }}
    >
      {children}
    </button>
  );
}

interface CheckboxProps {
  label: string;
  isChecked: boolean;
  onChange: (isChecked: boolean) => void;
}

export function Checkbox({ label, isChecked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isChecked}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.checked);
        }}
      />
      {label}
    </label>
  );
}

interface RadiosProps<Value extends string> {
  legend: string;
  value: Value | undefined;
  choices: readonly (readonly [value: Value, label: string])[];
  onChange: (value: Value) => void;
}

export function Radios<Value extends string>({
  legend,
  value,
  choices,
  onChange,
}: RadiosProps<Value>): JSX.Element {
  const name = useId();
  return (
    <fieldset class="radios">
      <legend>{legend}</legend>
      {choices.map(([key, text]) => (
        <label key={key} class="check">
          <input
            type="radio"
            name={name}
            checked={key === value}
            onChange={() => {
              onChange(key);
            }}
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

interface FileButtonProps {
  label: string;
  isPrimary?: boolean;
  onPick: (files: File[]) => void;
}

export function FileButton({ label, isPrimary, onPick }: FileButtonProps): JSX.Element {
  function pick({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    onPick([...(currentTarget.files ?? [])]);
    // Without this, choosing the same file again after correcting it would fire no event.
    currentTarget.value = '';
  }
  return (
    <label class={isPrimary ? 'button primary' : 'button'}>
      {label}
      <input class="unseen" type="file" onChange={pick} />
    </label>
  );
}
