import type { Command } from 'commander';
import { wordsFormula } from '../formulas/spreadsheet/words-formula.js';
import { print } from './each-amount.js';
import { addFlags, type Flags, type GivenFlags, pickOptions } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { addExamples } from './help.js';

const { currencyWord, only, letterCase, hyphens, zeroRupees, zeroPaise } = FORMAT_FLAGS;
const FORMULA_FLAGS: Flags = {
  words: { help: '--words=cheque writes "Rupees Five Lakh Only"' },
  decimals: { value: 'n', help: '0 rounds to the rupee' },
  currencyWord,
  only,
  letterCase,
  hyphens,
  zeroRupees,
  zeroPaise,
};

export function addFormulaCommand(program: Command): void {
  const command = program
    .command('formula <cell>')
    .summary("print a formula that spells a cell's amount")
    .description(
      "print a formula that spells a cell's amount in English, for Excel, LibreOffice or Google Sheets",
    )
    .action((cell: string, given: GivenFlags) =>
      print(`=${wordsFormula(cell, pickOptions(given, FORMULA_FLAGS))}\n`),
    );
  addFlags(command, FORMULA_FLAGS);
  addExamples(command, 'inr formula F20', 'inr formula F20 --words=cheque --currency-word INR');
}
