import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './controls.js';

/** Says whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** `name` says what is copied. Without `text` the button is off. */
export function CopyButton({ name, text }: { name: string; text: string | undefined }): JSX.Element {
  const [last, setLast] = useState<{ text: string; isCopied: boolean }>();
  async function copy(): Promise<void> {
    if (text !== undefined) setLast({ text, isCopied: await copyText(text) });
  }
  const outcome = last?.isCopied ? 'Copied' : 'Not allowed. Select it, and press Ctrl+C';
  return (
    <span class="copy">
      <span role="status">{last && last.text === text && outcome}</span>
      <Button look="small" label={`Copy ${name}`} isOff={text === undefined} onClick={() => void copy()}>
        Copy
      </Button>
    </span>
  );
}
