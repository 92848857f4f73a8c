// All that the user has chosen in the view of letters.
import { useLayoutEffect } from 'preact/hooks';
import type { Files } from '../files/use-files.js';
import type { LetterChoices, LettersJob, RowCondition } from '../jobs/letter-jobs.js';
import { type Update, useViewState } from '../parts/use-view-state.js';
import { FIRST_LOCALE } from '../parts/wording-choices.js';
import { loadStationery, storeStationery } from './stored-stationery.js';

/** What holds for every file. */
interface LetterSettings extends Pick<LettersJob, 'kind' | 'stationery' | 'date' | 'locale'> {
  /** Whether the browser has kept the stationery. */
  isStored: boolean;
}

/** What the user has said about one sheet. */
export interface SheetChoices extends LetterChoices {
  conditions: RowCondition[];
  /** The document that is shown, from 0. */
  index: number;
}

interface LettersState extends LetterSettings {
  /** The chosen sheet of each file, by the file's first id. */
  sheets: Partial<Record<number, string>>;
  /** By the file and the sheet. The same rows go out when a ready document is restyled as the user's own. */
  conditions: Partial<Record<string, RowCondition[]>>;
  /** By the file, the sheet and the document, so that going back to one finds it as it was left. */
  choices: Partial<Record<string, Omit<SheetChoices, 'conditions'>>>;
}

interface LettersControls {
  settings: LetterSettings;
  write: Update<LetterSettings>;
  /** It is absent until the user has said something about a sheet. The worker guesses one meanwhile. */
  sheet: string | undefined;
  said: SheetChoices;
  /** Changes what is said about a sheet, and makes it the chosen one. */
  say: (sheet: string, change: Partial<SheetChoices>) => void;
}

const NO_CHOICES = { columns: {}, answers: {}, pricesHoldTax: false, roundsTotal: true, index: 0 };

function firstState(): LettersState {
  return {
    kind: 'statement',
    stationery: loadStationery(),
    isStored: true,
    date: new Date().toLocaleDateString('en-IN', { day: 'numeric', month: 'long', year: 'numeric' }),
    locale: FIRST_LOCALE,
    sheets: {},
    conditions: {},
    choices: {},
  };
}

export function useLettersState({ data: file, template }: Files): LettersControls {
  const [{ sheets, conditions, choices, ...settings }, update] = useViewState(firstState);
  useLayoutEffect(() => {
    if (template) update({ kind: 'own' });
  }, [template]);

  const fileId = file?.firstId ?? 0;
  const document = settings.kind === 'own' ? template?.name : settings.kind;
  const keyOfSheet = (sheet?: string): string => JSON.stringify([fileId, sheet]);
  const keyOfDocument = (sheet?: string): string => JSON.stringify([fileId, sheet, document]);
  const saidOf = (sheet?: string): SheetChoices => ({
    ...(choices[keyOfDocument(sheet)] ?? NO_CHOICES),
    conditions: conditions[keyOfSheet(sheet)] ?? [],
  });
  return {
    settings,
    write(change) {
      update({ ...change, ...(change.stationery && { isStored: storeStationery(change.stationery) }) });
    },
    sheet: sheets[fileId],
    said: saidOf(sheets[fileId]),
    say(sheet, change) {
      const { conditions: ofSheet, ...ofDocument } = { ...saidOf(sheet), ...change };
      update({
        sheets: { ...sheets, [fileId]: sheet },
        conditions: { ...conditions, [keyOfSheet(sheet)]: ofSheet },
        choices: { ...choices, [keyOfDocument(sheet)]: ofDocument },
      });
    },
  };
}
