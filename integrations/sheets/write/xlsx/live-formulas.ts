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

/** A row's amount, as formulas: its cell, its size in rupees, and 1 or -1. */
interface Operand {
  cell: string;
  size: string;
  sign: string;
}

type Formula = (operand: Operand) => string;

/** The formulas work in paise, and a spreadsheet keeps 15 digits. */
const MAX_SIZE = 1e13;
/** Formulas are built once, around these, and filled in for each row. */
const PLACEHOLDERS: Operand = { cell: '\x01', size: '\x02', sign: '\x03' };
const UNIT_OPTIONS = ['notation', 'compactDisplay', 'compactUnit', 'roundingMode', 'symbol', 'ledger'];

/** The formulas of added columns. Each gives the text that the column has without them. */
export class LiveFormulas {
  private readonly formulas = new WeakMap<AddedColumn, string | undefined>();

  constructor(private readonly report: Report) {}

  formulaFor(column: AddedColumn, row: Row, amount: CellAmount): string | undefined {
    const formula = this.fill(column, toOperand(row, amount));
    return Math.abs(Number(amount.decimal)) < MAX_SIZE ? formula : undefined;
  }

  /** For an empty cell. What is typed there will count in its column's unit. */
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

function toOperand(
  row: Row,
  { cell: { number, text: shown }, column, decimal, inCell, power }: CellAmount,
): Operand {
  const value = Number(number?.stored ?? inCell);
  const cell = `${columnLetters(column.index)}${row.number}`;
  // A number format may give the cell a unit or a side of its own.
  const ratio = Number(decimal) / value;
  const scale = value === 0 ? power : Math.round(Math.log10(Math.abs(ratio)));
  const isFlipped =
    value === 0 ? (readSide(number?.format.mark ?? '') ?? column.ledger) !== column.ledger : ratio < 0;
  const size = scale === 0 ? `ABS(${cell})` : `ABS(${cell})${scale > 0 ? '*' : '/'}10^${Math.abs(scale)}`;
  const { sides } = column;
  const ownSign = `${isFlipped ? '-' : ''}SIGN(${cell})`;
  const isWaiting = shown === '';
  if (!sides || !(isWaiting || sideIn(row, sides.index))) return { cell, size, sign: ownSign };
  const side = `${columnLetters(sides.index)}${row.number}`;
  // Of the words for a side, only those for a credit have one of these letters.
  const isCredit = ['c', 'p', 'ज'].map((letter) => `ISNUMBER(SEARCH("${letter}",${side}))`);
  const signOf = (one: Side): number => (one === sides.positive ? 1 : -1);
  const bySide = `IF(OR(${isCredit.join()}),${signOf('credit')},${signOf('debit')})`;
  const withoutSide = sides.blank ? `IF(${cell}<0,-1,${signOf(sides.blank)})` : ownSign;
  return { cell, size, sign: isWaiting ? `IF(${side}="",${withoutSide},${bySide})` : bySide };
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
  const { maximumFractionDigits: decimals = 2 } = formatterFor(unsigned).resolvedOptions();
  const [positive, negative] = [1, -1].map((one) =>
    formatterFor(options).format(one).slice(formatterFor(unsigned).format(1).length),
  );
  return ({ size, sign }) =>
    `${wordsFormulaOf(size, 'FALSE', unsigned)}&IF(ROUND(${size},${decimals})=0,"",IF(${sign}<0,"${negative ?? ''}","${positive ?? ''}"))`;
}

function inUnit(unit: 'lakh' | 'crore', options: AdapterOptions): Formula {
  const [name, value] = Object.entries(options).find(([option]) => !UNIT_OPTIONS.includes(option)) ?? [];
  if (name !== undefined) throw refuseOption(name, value, 'The formula');
  if (options.roundingMode !== 'halfExpand')
    throw refuseOption('roundingMode', options.roundingMode, 'The formula');
  const formatter = formatterFor(options);
  const around = (sample: number): string[] => {
    const parts = formatter.formatToParts(sample * 10 ** UNITS[unit]);
    const at = parts.findIndex(({ type }) => type === 'integer');
    return [parts.slice(0, at), parts.slice(at + 1)].map((some) =>
      text(some.map((part) => part.value).join('')),
    );
  };
  const [[before, after], [beforeNegative, afterNegative]] = [around(2), around(-2)];
  return ({ size, sign }) => {
    const hundredths = `ROUND(${size}/10^${UNITS[unit] - 2},0)`;
    const groups = `REPT("##\\,",MAX(INT((LEN(${hundredths})-4)/2),0))&"##0"`;
    const fraction = `IF(MOD(${hundredths},100)=0,"","."&LEFT(TEXT(MOD(${hundredths},100),"00"),IF(MOD(${hundredths},10)=0,1,2)))`;
    const bySign = (negative = '', positive = ''): string => `IF(${sign}<0,${negative},${positive})`;
    return `IF(${hundredths}=0,${text(formatter.format(0))},${bySign(beforeNegative, before)}&TEXT(INT(${hundredths}/100),${groups})&${fraction}&${bySign(afterNegative, after)})`;
  };
}

function text(content: string): string {
  return `"${content.replaceAll('"', '""')}"`;
}
