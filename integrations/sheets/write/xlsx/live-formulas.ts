import type { INRFormat } from 'inr-format';
import { fault } from '../../../../src/errors.js';
import { codeOf, messageOf } from '../../../adapter/errors.js';
import { omit } from '../../../../src/options/records.js';
import { formatterFor } from '../../../adapter/full-adapter.js';
import { type AdapterOptions, engineOptions } from '../../../adapter/options.js';
import { refuseOption } from '../../../formulas/spreadsheet/format-codes.js';
import { wordsFormulaOf } from '../../../formulas/spreadsheet/words-formula.js';
import { columnLetters } from '../../read/cells/address.js';
import { readSide, type Side } from '../../read/cells/marks.js';
import { makeCell, type Row } from '../../read/cells/sheet.js';
import type { Report } from '../../notes.js';
import { sideIn } from '../../layout/checks/check.js';
import type { CellAmount } from '../../records/read-cell.js';
import { UNITS } from '../../layout/units/powers.js';
import type { AddedColumn } from '../added-columns.js';

/** The pieces of formula text that stand for one row's amount. */
interface Operand {
  /** The address of its cell, such as `B2`. */
  cell: string;
  /** Its size in rupees, such as `ABS(B2)*10^5`. */
  size: string;
  /** Its sign, such as `SIGN(B2)`. */
  sign: string;
}

type Formula = (operand: Operand) => string;

/** An amount of this size gets no formula. The formulas work in paise, and a spreadsheet keeps only 15 digits. */
const MAX_SIZE = 1e13;
/** A column's formula is built once with these placeholders, which are then replaced for each row. */
const PLACEHOLDERS: Operand = { cell: '\x01', size: '\x02', sign: '\x03' };
/** The format options that the formula of a `lakh` or `crore` column can follow. */
const UNIT_OPTIONS = ['notation', 'compactDisplay', 'compactUnit', 'roundingMode', 'symbol', 'ledger'];
/** Each word for a credit ("Cr", "deposit", "जमा") has one of these letters, and no word for a debit does. */
const CREDIT_LETTERS = ['c', 'p', 'ज'];

/**
 * Builds the formulas of live added columns. Each formula gives the same text that the column would hold as a plain
 * value.
 */
export class LiveFormulas {
  private readonly formulas = new WeakMap<AddedColumn, string | undefined>();

  constructor(private readonly report: Report) {}

  formulaFor(column: AddedColumn, row: Row, amount: CellAmount): string | undefined {
    const formula = this.fill(column, toOperand(row, amount));
    return Math.abs(Number(amount.decimal)) < MAX_SIZE ? formula : undefined;
  }

  /** The formula beside an empty cell. An amount that is typed there later counts in its column's unit. */
  waitingFormula(column: AddedColumn, row: Row): string | undefined {
    const { source } = column;
    const cell = makeCell(source.index, '');
    return this.fill(
      column,
      toOperand(row, { cell, column: source, decimal: '0', inCell: '0', power: source.power }),
    );
  }

  private fill(column: AddedColumn, { cell, size, sign }: Operand): string | undefined {
    if (!this.formulas.has(column)) this.formulas.set(column, this.build(column));
    return this.formulas
      .get(column)
      ?.replaceAll(PLACEHOLDERS.cell, cell)
      .replaceAll(PLACEHOLDERS.size, size)
      .replaceAll(PLACEHOLDERS.sign, sign);
  }

  private build(column: AddedColumn): string | undefined {
    try {
      return `IF(${PLACEHOLDERS.cell}="","",${chooseFormula(column)(PLACEHOLDERS)})`;
    } catch (error) {
      if (codeOf(error) !== 'invalid-option') throw error;
      this.report({ kind: 'not-live', heading: column.heading, reason: messageOf(error) });
      return undefined;
    }
  }
}

function toOperand(row: Row, amount: CellAmount): Operand {
  const { column, decimal, inCell, power } = amount;
  const { number } = amount.cell;
  const cell = `${columnLetters(column.index)}${row.number}`;

  // A number format may give the cell a unit or a side of its own. The ratio of the amount to the stored number shows
  // both. For zero there is no ratio, so the layout and the format's mark are used.
  const stored = Number(number?.stored ?? inCell);
  const ratio = Number(decimal) / stored;
  const scale = stored === 0 ? power : Math.round(Math.log10(Math.abs(ratio)));
  const isFlipped = stored === 0 ? isMarkedAsNegativeSide(amount) : ratio < 0;

  const ownSign = `${isFlipped ? '-' : ''}SIGN(${cell})`;
  return { cell, size: sizeFormula(cell, scale), sign: signFormula(row, amount, cell, ownSign) };
}

/** Whether the cell's format shows a Dr or Cr that is not its column's positive side. */
function isMarkedAsNegativeSide({ cell, column }: CellAmount): boolean {
  const side = readSide(cell.number?.format.mark ?? '');
  return side !== undefined && side !== column.ledger;
}

/** The cell's absolute value, times ten to the power of `scale`. */
function sizeFormula(cell: string, scale: number): string {
  if (scale === 0) return `ABS(${cell})`;
  return `ABS(${cell})${scale > 0 ? '*' : '/'}10^${Math.abs(scale)}`;
}

/** The sign comes from the row's Dr or Cr column, if it has one. Otherwise it is the cell's `ownSign`. */
function signFormula(row: Row, amount: CellAmount, cell: string, ownSign: string): string {
  const { sides } = amount.column;
  if (!sides) return ownSign;
  const isWaiting = amount.cell.text === '';
  if (!isWaiting && !sideIn(row, sides.index)) return ownSign;

  const sideCell = `${columnLetters(sides.index)}${row.number}`;
  const isCredit = CREDIT_LETTERS.map((letter) => `ISNUMBER(SEARCH("${letter}",${sideCell}))`);
  const signOf = (side: Side): number => (side === sides.positive ? 1 : -1);
  const bySide = `IF(OR(${isCredit.join()}),${signOf('credit')},${signOf('debit')})`;
  if (!isWaiting) return bySide;

  // In a row that is still to be filled in, the side may be left empty.
  const withoutSide = sides.blank ? `IF(${cell}<0,-1,${signOf(sides.blank)})` : ownSign;
  return `IF(${sideCell}="",${withoutSide},${bySide})`;
}

function chooseFormula({ kind, options = {} }: AddedColumn): Formula {
  if (kind === 'number') return ({ size, sign }) => `${sign}*${size}`;
  if (kind === 'lakh' || kind === 'crore') return inUnit(kind, options);
  if (kind === 'words' || kind === 'cheque') return inWords(options);
  throw fault('invalid-option', 'Only number, lakh, crore, words and cheque have formulas');
}

function inWords(options: AdapterOptions): Formula {
  const unsigned = engineOptions(omit(options, 'ledger'));
  if (!options.ledger) return ({ size, sign }) => wordsFormulaOf(size, `${sign}<0`, unsigned);

  // In a ledger, the words are followed by the side, such as " Cr". An amount that rounds to zero has no side.
  const { maximumFractionDigits: decimals = 2 } = formatterFor(unsigned).resolvedOptions();
  const wordsLength = formatterFor(unsigned).format(1).length;
  const positiveSide = formatterFor(options).format(1).slice(wordsLength);
  const negativeSide = formatterFor(options).format(-1).slice(wordsLength);
  return ({ size, sign }) => {
    const side = `IF(${sign}<0,"${negativeSide}","${positiveSide}")`;
    return `${wordsFormulaOf(size, 'FALSE', unsigned)}&IF(ROUND(${size},${decimals})=0,"",${side})`;
  };
}

/** The formula for an amount in lakhs or crores, with up to two decimals. */
function inUnit(unit: 'lakh' | 'crore', options: AdapterOptions): Formula {
  const [name, value] = Object.entries(options).find(([option]) => !UNIT_OPTIONS.includes(option)) ?? [];
  if (name !== undefined) throw refuseOption(name, value, 'The formula');
  if (options.roundingMode !== 'halfExpand')
    throw refuseOption('roundingMode', options.roundingMode, 'The formula');

  const formatter = formatterFor(options);
  const sample = 2 * 10 ** UNITS[unit];
  const positive = affixesOf(formatter, sample);
  const negative = affixesOf(formatter, -sample);
  return ({ size, sign }) => {
    const hundredths = `ROUND(${size}/10^${UNITS[unit] - 2},0)`;
    // A pattern such as ##\,##\,##0, with as many groups as the whole part needs.
    const pattern = `REPT("##\\,",MAX(INT((LEN(${hundredths})-4)/2),0))&"##0"`;
    const whole = `TEXT(INT(${hundredths}/100),${pattern})`;
    // The decimals, without trailing zeros.
    const decimals = `LEFT(TEXT(MOD(${hundredths},100),"00"),IF(MOD(${hundredths},10)=0,1,2))`;
    const fraction = `IF(MOD(${hundredths},100)=0,"","."&${decimals})`;
    const before = `IF(${sign}<0,${negative.before},${positive.before})`;
    const after = `IF(${sign}<0,${negative.after},${positive.after})`;
    return `IF(${hundredths}=0,${toLiteral(formatter.format(0))},${before}&${whole}&${fraction}&${after})`;
  };
}

/** The texts that the formatter writes before and after the digits of `sample`, as literals of a formula. */
function affixesOf(formatter: INRFormat, sample: number): { before: string; after: string } {
  const parts = formatter.formatToParts(sample);
  const digitsAt = parts.findIndex(({ type }) => type === 'integer');
  const texts = parts.map(({ value }) => value);
  return {
    before: toLiteral(texts.slice(0, digitsAt).join('')),
    after: toLiteral(texts.slice(digitsAt + 1).join('')),
  };
}

function toLiteral(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
