import type { Command } from 'commander';
import { wordsFormula } from '../formulas/spreadsheet/words-formula.js';
import { print } from './each-amount.js';
import { addExamples, addFlags, type Flags, FORMAT_FLAGS, pickOptions } from './flags.js';

const { currencyWord, only, letterCase, hyphens, zeroRupees, zeroPaise } = FORMAT_FLAGS;
const FORMULA_FLAGS: Flags = {
  words: [undefined, '--words=cheque writes "Rupees Five Lakh Only"'],
  decimals: ['n', '0 rounds to the rupee'],
  ...{ currencyWord, only, letterCase, hyphens, zeroRupees, zeroPaise },
};

export function addFormulaCommand(program: Command): void {
  const command = program
    .command('formula <cell>')
    .description(
      "print a formula that spells a cell's amount in English, for Excel, LibreOffice or Google Sheets",
    );
  addExamples(
    addFlags(command, FORMULA_FLAGS),
    'inr formula F20',
    'inr formula F20 --words=cheque --currency-word INR',
  ).action((cell: string, given: Record<string, unknown>) =>
    print(`=${wordsFormula(cell, pickOptions(given, FORMULA_FLAGS))}\n`),
  );
}
