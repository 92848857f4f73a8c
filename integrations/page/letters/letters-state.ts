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
  /** By the file and the kind of document, since the dues and the receipts may be on two sheets. */
  sheets: Partial<Record<string, string>>;
  /** By the file and the sheet. The same rows go out when a ready document is restyled as the user's own. */
  conditions: Partial<Record<string, RowCondition[]>>;
  /** By the file, the sheet and the document, so that going back to one finds it as it was left. */
  choices: Partial<Record<string, Omit<SheetChoices, 'conditions'>>>;
}

interface LettersControls {
  settings: LetterSettings;
  changeSettings: Update<LetterSettings>;
  /** It is absent until the user has chosen something for a sheet. The worker guesses one meanwhile. */
  sheet: string | undefined;
  sheetChoices: SheetChoices;
  /** Changes the choices for a sheet, and makes it the chosen one. */
  chooseForSheet: (sheet: string, change: Partial<SheetChoices>) => void;
}

const NO_CHOICES = {
  columns: {},
  answers: {},
  pricesHoldTax: false,
  roundsTotal: true,
  everyLine: {},
  index: 0,
};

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

  const { kind } = settings;
  const keyOf = (...parts: (string | undefined)[]): string => JSON.stringify([file?.firstId, ...parts]);
  const keyOfChoices = (sheet?: string): string => keyOf(sheet, kind === 'own' ? template?.name : kind);
  const choicesOf = (sheet?: string): SheetChoices => ({
    ...(choices[keyOfChoices(sheet)] ?? NO_CHOICES),
    conditions: conditions[keyOf(sheet)] ?? [],
  });
  const chosenSheet = sheets[keyOf(kind)];
  return {
    settings,
    changeSettings(change) {
      update({ ...change, ...(change.stationery && { isStored: storeStationery(change.stationery) }) });
    },
    sheet: chosenSheet,
    sheetChoices: choicesOf(chosenSheet),
    chooseForSheet(sheet, change) {
      const { conditions: ofSheet, ...ofDocument } = { ...choicesOf(sheet), ...change };
      // A template that is dropped next is likely this document restyled, and so is for this sheet too.
      update({
        sheets: { ...sheets, [keyOf('own')]: sheet, [keyOf(kind)]: sheet },
        conditions: { ...conditions, [keyOf(sheet)]: ofSheet },
        choices: { ...choices, [keyOfChoices(sheet)]: ofDocument },
      });
    },
  };
}
