import type { JSX } from 'preact';
import { correctionsOf, correctSheet, type DataFile } from '../files/corrections.js';
import type { SheetTab } from '../jobs/sheet-jobs.js';
import { Button } from '../parts/controls.js';

interface SheetTabsProps {
  tabs: readonly SheetTab[];
  shown: string;
  file: DataFile;
  onChange: (file: DataFile) => void;
  onShow: (name: string) => void;
}

/** The sheets of a workbook, each with a checkbox to convert it and a button to show it. */
export function SheetTabs({ tabs, shown, file, onChange, onShow }: SheetTabsProps): JSX.Element {
  return (
    <fieldset class="tabs">
      <legend>Ticked sheets are converted. Click a name to look at that sheet.</legend>
      {tabs.map(({ name, isTicked, hasAmounts, isHidden }) => (
        <span key={name} class="tab">
          <input
            type="checkbox"
            aria-label={`Convert ${name}`}
            checked={hasAmounts && (correctionsOf(file, name).isTicked ?? isTicked)}
            disabled={!hasAmounts}
            onChange={({ currentTarget }) => {
              onChange(correctSheet(file, name, { isTicked: currentTarget.checked }));
            }}
          />
          <Button
            look="small"
            isPressed={name === shown}
            onClick={() => {
              onShow(name);
            }}
          >
            {name}
            {isHidden && ' (hidden)'}
            {!isHidden && !hasAmounts && ' (no amounts)'}
          </Button>
        </span>
      ))}
    </fieldset>
  );
}
