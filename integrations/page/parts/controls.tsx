import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  choices: Iterable<readonly [value: Value, label: string]>;
  onChange: (value: Value) => void;
  /** Lets a remark elsewhere on the page lead to it. */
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
  /** With more than one, it takes line ends. */
  lines?: number;
  isInvalid?: boolean;
}

export function TextField({ label, value, onChange, lines = 1, isInvalid }: TextFieldProps): JSX.Element {
  const id = useId();
  const shared = {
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
      {lines > 1 ? <textarea rows={lines} {...shared} /> : <input autocomplete="off" {...shared} />}
    </div>
  );
}

interface ButtonProps {
  onClick: () => void;
  children: ComponentChildren;
  look?: 'primary' | 'small' | 'link' | undefined;
  /** It then does nothing, but keeps the keyboard's focus, which a disabled button would lose. */
  isOff?: boolean;
  isPressed?: boolean;
  /** Its name for a screen reader, where its text alone would not tell it from others. */
  label?: string;
}

export function Button({ onClick, children, look, isOff, isPressed, label }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={look}
      aria-disabled={isOff}
      aria-pressed={isPressed}
      aria-label={label}
      onClick={() => {
        if (!isOff) onClick();
      }}
    >
      {children}
    </button>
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
