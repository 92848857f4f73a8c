import { messageOf } from '../../adapter/errors.js';
import { optionOf, type SheetOption } from '../../sheets/errors.js';

/** A message for the user, about a guess that was made or an error that occurred. */
export interface Remark {
  text: string;
  /** The option that would settle the matter. The page links to the control for it. */
  option?: SheetOption | undefined;
}

export function remarkOfError(error: unknown): Remark {
  return { text: messageOf(error), option: optionOf(error) };
}
