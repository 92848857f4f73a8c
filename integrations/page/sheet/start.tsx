import type { JSX } from 'preact';
import { sampleInput } from '../files/samples.js';
import type { Files } from '../files/use-files.js';
import { Button, FileButton } from '../parts/controls.js';

/** What the "A sheet" view shows until it has a file. */
export function Start({ files }: { files: Files }): JSX.Element {
  return (
    <>
      <section class="target">
        <h2>Drop a statement or any sheet here</h2>
        <p>Excel, LibreOffice, Tally or CSV. You get it back with lakh grouping, and each amount in words.</p>
        <div class="row">
          <FileButton label="Choose a file" isPrimary onPick={files.pickSheet} />
          <Button
            onClick={() => {
              files.openInput(sampleInput('bank'));
            }}
          >
            Try the sample
          </Button>
        </div>
      </section>
      <PasteBox label="Or copy cells in your spreadsheet, and paste them here" />
    </>
  );
}

/**
 * A field to paste into, which a phone needs. It has no handler, since `main.tsx` takes a paste anywhere in this view.
 */
export function PasteBox({ label }: { label: string }): JSX.Element {
  return (
    <label class="field">
      {label}
      <textarea class="paste" rows={1} placeholder="Ctrl+V" />
    </label>
  );
}
