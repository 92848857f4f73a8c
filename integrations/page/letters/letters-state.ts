// Holds all that the user has chosen in the "Letters" view.
import { useLayoutEffect } from 'preact/hooks';
import type { Files } from '../files/use-files.js';
import type { LetterChoices, LettersJob, RowCondition } from '../jobs/letter-jobs.js';
import { type Update, useViewState } from '../parts/use-view-state.js';
import { INITIAL_LOCALE } from '../parts/wording-choices.js';
import { loadStationery, storeStationery } from './stored-stationery.js';

/** The settings that stay the same from one file to the next. */
export interface LetterSettings extends Pick<LettersJob, 'kind' | 'stationery' | 'date' | 'locale'> {
  /** Whether the browser has kept the stationery. */
  isStored: boolean;
}

/** The user's choices for one sheet and one kind of document. */
export interface SheetChoices extends LetterChoices {
  conditions: RowCondition[];
  /** The document that is shown, from 0. */
  index: number;
}

interface LettersState extends LetterSettings {
  /** The chosen sheet, keyed by file and kind of document, since dues and receipts may be on different sheets. */
  sheets: Partial<Record<string, string>>;
  /**
   * Keyed by file and sheet only, so that the same rows are sent when a ready document is restyled as the user's own.
   */
  conditions: Partial<Record<string, RowCondition[]>>;
  /** Keyed by file, sheet and document, so that a user who goes back to a document finds it as it was left. */
  choices: Partial<Record<string, Omit<SheetChoices, 'conditions'>>>;
}

interface LettersControls {
  settings: LetterSettings;
  changeSettings: Update<LetterSettings>;
  /** The chosen sheet. It is undefined until the user has chosen anything, and the worker then guesses one. */
  sheet: string | undefined;
  sheetChoices: SheetChoices;
  /** Changes the choices for a sheet, and makes it the chosen one. */
  chooseForSheet: (sheet: string, change: Partial<SheetChoices>) => void;
}

const NO_CHOICES = {
  columns: {},
  answers: {},
  pricesIncludeTax: false,
  roundsTotal: true,
  everyLine: {},
  index: 0,
};

function initialState(): LettersState {
  return {
    kind: 'statement',
    stationery: loadStationery(),
    isStored: true,
    date: new Date().toLocaleDateString('en-IN', { day: 'numeric', month: 'long', year: 'numeric' }),
    locale: INITIAL_LOCALE,
    sheets: {},
    conditions: {},
    choices: {},
  };
}

export function useLettersState({ data: file, template }: Files): LettersControls {
  const [{ sheets, conditions, choices, ...settings }, update] = useViewState(initialState);
  // A template that has just been given is the one to fill.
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
      if (change.stationery) update({ ...change, isStored: storeStationery(change.stationery) });
      else update(change);
    },
    sheet: chosenSheet,
    sheetChoices: choicesOf(chosenSheet),
    chooseForSheet(sheet, change) {
      const { conditions: ofSheet, ...ofDocument } = { ...choicesOf(sheet), ...change };
      // The sheet is also stored for the user's own template, since one that is dropped next is probably this
      // document, restyled.
      update({
        sheets: { ...sheets, [keyOf('own')]: sheet, [keyOf(kind)]: sheet },
        conditions: { ...conditions, [keyOf(sheet)]: ofSheet },
        choices: { ...choices, [keyOfChoices(sheet)]: ofDocument },
      });
    },
  };
}
