import { hasRupeeMark } from '../../read/cells/marks.js';
import { makeCell } from '../../read/cells/sheet.js';
import { Evidence } from './evidence.js';
import { type Heading, headingOf } from '../headers/header.js';
import { STOCK_MOVEMENTS } from '../headers/header-words.js';
import { namesMoney } from '../headers/heading-kind.js';
import { isDate, isYear } from '../headers/row-shapes.js';
import type { Table } from '../survey.js';
import { mayStateUnit } from '../headers/units.js';

/** Why a column is not read as amounts. The texts end the sentence "Numbers left out as …". */
export const REASONS = {
  empty: undefined,
  added: undefined,
  foreign: 'foreign money',
  measure: 'what the title says they are',
  count: 'counts, rates or percentages',
  code: 'codes or dates',
  mixed: 'mostly other than figures',
  unsure: 'not clearly money',
};

export type Verdict = 'amounts' | keyof typeof REASONS;

interface Column extends Heading {
  cells: Evidence;
  /** Whether the user, a title or its header gives it a unit. */
  hasUnit: boolean;
  /** Whether a title says that the figures are not rupees. */
  isOtherMeasure: boolean;
  isAdded: boolean;
  /** Whether another column has its name and "Amount". */
  hasAmountTwin: boolean;
  /** Whether it is headed by a date or a year, in a table whose rows name money. */
  isPeriodOfAccounts: boolean;
  /** Whether it is headed "Purchase" or the like, in a table of stock. */
  isStockMovement: boolean;
}

const ADDED = / \((number|figures|compact|lakh|crore|words|cheque)\)( \d+)?$/;

const figures = ({ amounts, unreadable, foreign }: Evidence): number => amounts + unreadable + foreign;
const mostly = (count: number, { judged }: Evidence): boolean => count * 2 > judged;

/** The first rule that holds decides. */
const RULES: [reason: string, holds: (column: Column) => boolean, verdict: Verdict][] = [
  ['an earlier run added it', ({ isAdded }) => isAdded, 'added'],
  [
    'a statement may have no deposit at all',
    ({ kind, cells }) => kind.endsWith('money') && figures(cells) + cells.words + cells.measures === 0,
    'amounts',
  ],
  [
    'it has only percentages or quantities',
    ({ cells }) => figures(cells) === 0 && cells.measures > 0,
    'count',
  ],
  ['it has no figures', ({ cells }) => figures(cells) === 0, 'empty'],
  [
    'its header names another currency',
    ({ kind, fullName }) => kind === 'foreign' && !hasRupeeMark(fullName),
    'foreign',
  ],
  [
    'its cells have a rupee sign or a side, as under the name of a ledger',
    ({ cells }) => mostly(cells.marked, cells) && cells.amounts >= cells.words,
    'amounts',
  ],
  [
    'a title gives another measure',
    ({ isOtherMeasure, fullName }) => isOtherMeasure && !hasRupeeMark(fullName),
    'measure',
  ],
  [
    'its header names money, so a bad cell must stop the run',
    ({ kind, cells }) => kind === 'money' && (cells.amounts > 0 || figures(cells) >= cells.words),
    'amounts',
  ],
  [
    'its figures are parts of codes or sentences',
    ({ kind, cells }) => cells.amounts === 0 && (cells.foreign === 0 || kind === 'identifier'),
    'empty',
  ],
  ['"Discount" beside "Discount Amount" is its rate', ({ hasAmountTwin }) => hasAmountTwin, 'count'],
  ['its header names a code', ({ kind }) => kind === 'identifier', 'code'],
  [
    'a rate above 100 is a price',
    ({ name, cells }) =>
      /^((unit|item|purchase|sales?|selling) )?rate$/i.test(name) && cells.aboveHundred + cells.marked > 0,
    'amounts',
  ],
  ['its header names a count', ({ kind }) => kind === 'count' || kind === 'foreign', 'count'],
  [
    'it has leading zeros, or is as long as an account number',
    ({ cells, kind }) =>
      cells.codes > 0 && cells.moneyLike === 0 && (kind !== 'likely-money' || mostly(cells.codes, cells)),
    'code',
  ],
  [
    'a stock register counts things',
    ({ isStockMovement, hasUnit, cells }) => isStockMovement && !hasUnit && cells.moneyLike === 0,
    'unsure',
  ],
  [
    'its header suggests money',
    ({ kind, cells }) =>
      kind === 'likely-money' &&
      cells.amounts + cells.foreign >= cells.unreadable &&
      figures(cells) * 4 >= cells.words,
    'amounts',
  ],
  ['it holds foreign money', ({ cells }) => cells.foreign > cells.amounts, 'foreign'],
  ['it holds percentages or quantities', ({ cells }) => cells.measures > cells.amounts, 'count'],
  ['it holds text, and a figure by chance', ({ cells }) => cells.amounts * 10 < cells.words, 'empty'],
  [
    'it holds mostly other things',
    ({ cells }) => cells.amounts < 1.5 * cells.unreadable || cells.amounts < cells.words,
    'mixed',
  ],
  [
    'it numbers the rows, or holds years',
    ({ cells }) =>
      cells.moneyLike === 0 &&
      ((cells.serials > 1 && mostly(cells.serials, cells)) ||
        (cells.judged > 0 && cells.years === cells.judged)),
    'code',
  ],
  ['it is written as money is', ({ cells }) => cells.marked > 0 || cells.moneyLike > cells.fine, 'amounts'],
  ['it is one period of a set of accounts', ({ isPeriodOfAccounts }) => isPeriodOfAccounts, 'amounts'],
  ['a unit is stated for it', ({ hasUnit, kind }) => hasUnit && kind !== 'document', 'amounts'],
];

/** Judges every column that has a heading or a cell. */
export function judgeColumns(
  { header, evidence, units, sample }: Table,
  isUnitGiven: boolean,
): Map<number, Verdict> {
  const names = new Set([...header.headings.values()].map(({ name }) => name));
  const isAccounts =
    sample.filter(({ cells }) => cells.slice(0, 2).some(({ text }) => namesMoney(text))).length * 3 >
    sample.length;
  const isStock = [...names].some((name) => /^(unit|uom)$|\bstock$/i.test(name));
  const columns = [...new Set([...header.headings.keys(), ...evidence.keys()])].sort((a, b) => a - b);
  return new Map(
    columns.map((index) => {
      const heading = headingOf(header, index);
      const column: Column = {
        ...heading,
        cells: evidence.get(index) ?? new Evidence(false),
        hasUnit:
          isUnitGiven || units.some(({ power }) => power !== undefined) || mayStateUnit(heading.fullName),
        isOtherMeasure: !isUnitGiven && units.length > 0 && units.every(({ power }) => power === undefined),
        isAdded: ADDED.test(heading.name) && names.has(heading.name.replace(ADDED, '')),
        hasAmountTwin:
          /^(disc|discount|[csi]?gst|tax|cess|tds|vat)$/i.test(heading.name) &&
          names.has(`${heading.name} Amount`),
        isStockMovement: isStock && STOCK_MOVEMENTS.test(heading.name),
        isPeriodOfAccounts:
          isAccounts &&
          (heading.kind === 'period' || isYear(heading.name) || isDate(makeCell(index, heading.name))),
      };
      return [index, RULES.find(([, holds]) => holds(column))?.[2] ?? 'unsure'];
    }),
  );
}
