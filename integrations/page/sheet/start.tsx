import type { JSX } from 'preact';
import { sampleSheet, toInput } from '../inputs.js';
import type { Input } from '../jobs.js';
import { FileButton } from '../parts/controls.js';

export function Start({ onPick }: { onPick: (input: Input) => void }): JSX.Element {
  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    event.preventDefault();
    if (text) onPick(toInput('Pasted cells', text, true));
  }
  return (
    <section class="start">
      <div class="target">
        <h2>Drop a statement or any sheet here</h2>
        <p>Excel, LibreOffice, Tally or CSV. You get it back with lakh grouping, and each amount in words.</p>
        <div class="row">
          <FileButton label="Choose a file" isPrimary onPick={onPick} />
          <button
            type="button"
            onClick={() => {
              onPick(sampleSheet());
            }}
          >
            Try the sample
          </button>
        </div>
      </div>
      <label class="field">
        Or copy cells in your spreadsheet, and paste them here
        <textarea rows={2} onPaste={paste} placeholder="Ctrl+V" />
      </label>
    </section>
  );
}
