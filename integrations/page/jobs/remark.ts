import { messageOf } from '../../adapter/errors.js';
import { optionOf, type SheetOption } from '../../sheets/errors.js';

/** A guess or a refusal in words, and the option whose control would settle it. */
export interface Remark {
  text: string;
  option?: SheetOption | undefined;
}

export function remarkOfError(error: unknown): Remark {
  return { text: messageOf(error), option: optionOf(error) };
}
