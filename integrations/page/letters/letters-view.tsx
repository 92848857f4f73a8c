import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { download, sampleLetter, sampleSheet } from '../inputs.js';
import type { Input, SheetJob } from '../jobs.js';
import { Check, DropZone, FileButton, LANGUAGE_NAMES, Select } from '../parts/controls.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import { useJob } from '../use-job.js';
import { toHtml } from './to-html.js';

interface Props {
  job: SheetJob | undefined;
  isShown: boolean;
  onPickSheet: (input: Input) => void;
  onChange: (job: SheetJob) => void;
}

export function LettersView({ job, isShown, onPickSheet, onChange }: Props): JSX.Element {
  const [template, setTemplate] = useState<Input>();
  const [chosenName, setNameBy] = useState('');
  const [asTable, setAsTable] = useState(false);
  const [html, setHtml] = useState('');
  const [first, all] = [useJob('firstLetter'), useJob('allLetters')];
  const { result: letter } = first;
  const nameBy = letter?.columns.includes(chosenName) ? chosenName : letter?.columns[0];
  const letters = job && template && { ...job, template, nameBy, asTable };

  useEffect(() => {
    all.clear();
    first.clear();
    if (letters && isShown) first.run(letters);
  }, [job, template, asTable, isShown]);
  useEffect(() => {
    setHtml('');
    if (letter)
      toHtml(letter.document).then(setHtml, () => {
        setHtml('This letter cannot be shown here. The download is not affected.');
      });
  }, [letter]);

  function trySample(): void {
    onPickSheet(sampleSheet());
    setTemplate(sampleLetter());
  }
  return (
    <DropZone onPick={job ? setTemplate : onPickSheet}>
      <h2>One letter for each row</h2>
      <ol class="steps">
        <li>
          <h3>The sheet</h3>
          {job ? (
            <p>
              <strong class="name">{job.input.name}</strong>, as read under <a href="#sheet">A sheet</a>.
            </p>
          ) : (
            <p>It needs a header row that names its columns.</p>
          )}
          <div class="row">
            <FileButton label="Choose a sheet" isPrimary={!job} onPick={onPickSheet} />
            {!job && (
              <button type="button" onClick={trySample}>
                Try the sample
              </button>
            )}
          </div>
        </li>
        <li>
          <h3>The template</h3>
          <p>
            {template ? <strong class="name">{template.name}. </strong> : 'A Word or HTML file. '}
            Type <code>{'{{Due Date}}'}</code> for a column, <code>{'{{inr Amount}}'}</code> for figures and{' '}
            <code>{'{{inrWords Amount}}'}</code> for words.
          </p>
          <div class="row">
            <FileButton label="Choose a template" isPrimary={job && !template} onPick={setTemplate} />
            {job && !template && (
              <button
                type="button"
                onClick={() => {
                  setTemplate(sampleLetter());
                }}
              >
                Use the sample letter
              </button>
            )}
          </div>
        </li>
      </ol>
      {letters && (
        <section class="output" aria-label="Letters">
          <div class="row ends">
            <Select
              label="Language of amounts"
              value={job.locale}
              choices={Object.entries(LANGUAGE_NAMES)}
              onChange={(locale) => {
                onChange({ ...job, locale });
              }}
            />
            {letter && !asTable && (
              <Select
                label="Name the files by"
                value={nameBy ?? ''}
                choices={letter.columns.map((name) => [name, name])}
                onChange={setNameBy}
              />
            )}
            <Check label="One document, with all rows" isOn={asTable} onChange={setAsTable} />
            <button
              type="button"
              class="primary actions"
              disabled={!letter}
              onClick={() => {
                all.run(letters, download);
              }}
            >
              Download ZIP
            </button>
          </div>
          <Status job={all} done={`Saved as ${all.result?.name ?? ''}.`} />
        </section>
      )}
      <Status
        job={first}
        done={
          letter?.count === 1
            ? 'This is the document.'
            : `This is the first of ${letter?.count ?? 0} letters.`
        }
      />
      <Problem problem={first.problem ?? all.problem} />
      <Remarks remarks={letter?.remarks ?? []} />
      {html && <iframe class="letter" title="The first letter" sandbox="" srcdoc={html} />}
    </DropZone>
  );
}
