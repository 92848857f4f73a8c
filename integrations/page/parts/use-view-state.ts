import { useState } from 'preact/hooks';

/** Changes some fields of a state, and keeps the others. */
export type Update<State> = (change: Partial<State>) => void;

/**
 * Holds all the user's choices in one view. Views are hidden and never unmounted, so the choices outlive a change
 * of view.
 */
export function useViewState<State extends object>(first: State | (() => State)): [State, Update<State>] {
  const [state, setState] = useState(first);
  const update: Update<State> = (change) => {
    setState((last) => ({ ...last, ...change }));
  };
  return [state, update];
}
