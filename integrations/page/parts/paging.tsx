// The controls that turn to another page, row or document.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Button } from './controls.js';

interface TurnButtonProps {
  label: string;
  /** The position that the button goes to. Without one it is disabled. */
  to: number | undefined;
  onTurn: (to: number) => void;
}

export function TurnButton({ label, to, onTurn }: TurnButtonProps): JSX.Element {
  return (
    <Button
      look="small"
      isDisabled={to === undefined}
      onClick={() => {
        if (to !== undefined) onTurn(to);
      }}
    >
      {label}
    </Button>
  );
}

interface PreviousAndNextProps {
  /** The index of the first thing that is shown, from 0, among `count` things. */
  place: number;
  count: number;
  step: number;
  onTurn: (to: number) => void;
  /** What stands between the two buttons. */
  children?: ComponentChildren;
}

export function PreviousAndNext({ place, count, step, onTurn, children }: PreviousAndNextProps): JSX.Element {
  return (
    <>
      <TurnButton label="Previous" to={place >= step ? place - step : undefined} onTurn={onTurn} />
      {children}
      <TurnButton label="Next" to={place + step < count ? place + step : undefined} onTurn={onTurn} />
    </>
  );
}

interface GoToNumberProps {
  label: string;
  /** What it shows until the user types. */
  value: number | undefined;
  onSubmit: (value: number) => void;
}

/** A field for a whole number from 1. It is submitted only when the user presses Enter or "Go". */
export function GoToNumber({ label, value, onSubmit }: GoToNumberProps): JSX.Element {
  const id = useId();
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onSubmit((document.getElementById(id) as HTMLInputElement).valueAsNumber);
  }
  return (
    <form class="go-to" onSubmit={submit}>
      <label for={id}>{label}</label>
      <input id={id} type="number" min={1} required placeholder={value === undefined ? '' : String(value)} />
      <button>Go</button>
    </form>
  );
}
