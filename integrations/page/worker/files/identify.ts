// Tells what a chosen or dropped file is: data, a template or a saved layout.
import { fault } from '../../../../src/errors.js';
import { locate } from '../../../adapter/errors.js';
import type { PartialLayout } from '../../../sheets/layout/layout.js';
import { checkLayout } from '../../../sheets/layout/stated/check-layout.js';
import type { DataFile } from '../../files/corrections.js';
import type { Input } from '../../files/input.js';
import type { Identified, JobOf } from '../../jobs/jobs.js';
import { textOfInput } from './bytes.js';
import { carryCorrections } from './carry-corrections.js';
import { tagsIn, textOfTemplate } from './template-text.js';

/** Matches "Letter.docx": the files of word processors, which cannot be sheets. */
const ALWAYS_TEMPLATE = /\.(docx?|dotx|docm|odt|rtf)$/i;
/** Matches "Invoice.xlsx" and "letter.html": files that are templates if they have tags, and otherwise sheets. */
const MAY_BE_TEMPLATE = /\.(xlsx|x?html?|txt|md|hbs)$/i;

export async function identify({ inputs, current }: JobOf<'identify'>): Promise<Identified[]> {
  const found: Identified[] = [];
  for (const input of inputs) {
    try {
      found.push(await identifyOne(input, current));
    } catch (error) {
      throw locate(error, input.name);
    }
  }
  return found;
}

async function identifyOne(input: Input, current: DataFile | undefined): Promise<Identified> {
  const { name } = input;
  if (input.chosenAs === 'template') return { kind: 'template', input };
  if (/\.json$/i.test(name)) return { kind: 'layout', name, layout: await readSavedLayout(input) };
  if (await looksLikeTemplate(input)) return { kind: 'template', input };

  const isSameFile = current?.input.name === name && !input.isPasted;
  if (isSameFile) return { kind: 'data', isSameFile, ...(await carryCorrections(current, input)) };
  return { kind: 'data', file: { input, firstId: input.id, sheets: [] }, isSameFile, lost: 0 };
}

async function looksLikeTemplate(input: Input): Promise<boolean> {
  if (ALWAYS_TEMPLATE.test(input.name)) return true;
  if (input.chosenAs === 'sheet' || !MAY_BE_TEMPLATE.test(input.name)) return false;
  return tagsIn(await textOfTemplate(input)).length > 0;
}

async function readSavedLayout(input: Input): Promise<PartialLayout> {
  const text = await textOfInput(input);
  let layout: unknown;
  try {
    layout = JSON.parse(text);
  } catch {
    throw fault('damaged-file', 'The file is no saved layout, since it is not valid JSON.');
  }
  if (!('sheets' in Object(layout)))
    throw fault('unsupported-file', 'The file is no saved layout. Give data as .xlsx or .csv.');
  checkLayout(layout as PartialLayout);
  return layout as PartialLayout;
}
