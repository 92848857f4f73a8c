// The jobs of the offline page's worker, run without a browser.
import { inputOfText } from '../../integrations/page/files/input.js';
import { DEFAULT_STATIONERY } from '../../integrations/page/ready/firm.js';
import { previewLetters } from '../../integrations/page/worker/letters/preview-letters.js';
import { previewSheet } from '../../integrations/page/worker/sheet/preview-sheet.js';

const ignore = () => undefined;
const REPORTER = { progress: ignore, early: ignore, pause: async () => undefined, throwIfReplaced: ignore };
const FIRM = {
  ...DEFAULT_STATIONERY.firm,
  name: 'Example Traders',
  address: 'Pune',
  gstin: '27AAAAA0000A1Z5',
};

/** A text file, with what the user has corrected in its one sheet. */
export function dataFile(text, corrections = {}, isPasted = false) {
  const input = inputOfText('sheet.csv', text, { isPasted });
  const sheet = { name: '', columns: [], rows: [], ends: [], unsent: [], ...corrections };
  return { input, firstId: input.id, sheets: [sheet] };
}

function previewOf(file, add) {
  return previewSheet(
    { file, output: { add, locale: 'en', live: false }, position: { findingsFrom: {} } },
    REPORTER,
  );
}

/** What the preview says that the file proves, and all that it points out, as one text. */
export async function remarksOn(file) {
  const { checked } = await previewOf(file, []);
  return JSON.stringify(checked).replaceAll('\\"', '"');
}

/** The texts of each row's added cells, joined by " | ". Empty ones are left out. */
export async function addedTexts(file, add = ['number']) {
  const { shown } = await previewOf(file, add);
  if (shown.problem) throw new Error(shown.problem.text);
  const rows = shown.page.sections.flatMap((section) => section.rows);
  const textsOf = ({ cells }) =>
    cells.filter(({ kind, text }) => kind.startsWith('added') && text).map(({ text }) => text);
  return rows.map((row) => textsOf(row).join(' | '));
}

/**
 * The preview of the first letter, with its document as one line of `text`. `confirmation` is the sentence that says how
 * its amount comes about, and `questions` are the others.
 */
export async function lettersOf(kind, text, { answers, template, ...choices } = {}, corrections = {}) {
  const letters = {
    file: dataFile(text, corrections),
    kind,
    template: template && inputOfText('letter.html', `<body>${template}`),
    stationery: { ...DEFAULT_STATIONERY, firm: FIRM },
    date: '1 January 2027',
    locale: 'en',
    conditions: [],
    choices: {
      columns: {},
      answers: {},
      pricesIncludeTax: false,
      roundsTotal: true,
      everyLine: {},
      ...choices,
    },
  };
  const { basis } = (await previewLetters({ letters, index: 0 }, REPORTER)).form;
  const answered = { ...letters, choices: { ...letters.choices, answers: { [basis]: answers } } };
  const { form, batch, obstacles } = await previewLetters({ letters: answered, index: 0 }, REPORTER);
  const body = batch?.shown?.content.html.split('<body>')[1] ?? '';
  return {
    ...form,
    ...batch,
    obstacles,
    confirmation: batch?.questions.find((question) => question.kind === 'columns')?.text,
    questions: batch?.questions.filter((question) => question.kind !== 'columns'),
    text: body.replace(/(<[^>]*>|\s)+/g, ' '),
  };
}
