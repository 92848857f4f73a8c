import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './controls.js';

/** Copies text to the clipboard, and returns whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** `name` tells a screen reader what is copied. Without `text` the button is disabled. */
export function CopyButton({ name, text }: { name: string; text: string | undefined }): JSX.Element {
  const [last, setLast] = useState<{ text: string; isCopied: boolean }>();
  async function copy(): Promise<void> {
    if (text !== undefined) setLast({ text, isCopied: await copyText(text) });
  }
  const outcome = last?.isCopied ? 'Copied' : 'Not allowed. Select it, and press Ctrl+C';
  const isOutcomeCurrent = last !== undefined && last.text === text;
  return (
    <span class="copy">
      <span role="status">{isOutcomeCurrent && outcome}</span>
      <Button look="small" label={`Copy ${name}`} isDisabled={text === undefined} onClick={() => void copy()}>
        Copy
      </Button>
    </span>
  );
}
