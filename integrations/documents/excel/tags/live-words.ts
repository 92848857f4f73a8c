// `{{inrWords cell="D7"}}`, which becomes the formula for the words of that cell.
import { inNotation, layerOptions } from '../../../../src/format/settings/layer-options.js';
import { omit } from '../../../../src/options/records.js';
import { problemOf } from '../../../adapter/errors.js';
import { type AdapterOptions, engineOptions, readOptions } from '../../../adapter/options.js';
import { wordsFormula } from '../../../formulas/spreadsheet/words-formula.js';
import { type Call, optionsOf } from '../../tags/calls.js';
import { parsePieces } from '../../tags/parse-pieces.js';
import { slipIn, type Tag } from '../../tags/tag.js';
import type { CellItem } from './cell-items.js';

export interface LiveWords {
  /** The cell of the amount, as the tag names it. */
  cell: string;
  options: AdapterOptions;
  /** The template's own text before and after the tag. */
  before: string;
  after: string;
  /** The formula, cut at each place where it names the cell. */
  pieces: string[];
}

/** Matches `{{inrWords cell="D7"}}`, also with other options before that one. */
const NAMES_CELL = /^\{\{[~{]*inrWords\s(.*\s)?cell\s*=/;
/** Stands for the cell while the formula is made. No word of the formula is like it. */
const ANY_CELL = '$XFD$1048576';
/** Excel takes 255 characters in one text of a formula, and counts some signs as two. */
const LITERAL = /[^]{1,127}/gu;
/** These defaults are for figures, or for amounts as the data has them. A cell holds rupees, and has no Dr or Cr. */
const NOT_FOR_CELL_WORDS: (keyof AdapterOptions)[] = [
  'symbol',
  'currencyDisplay',
  'currencySign',
  'signDisplay',
  'useGrouping',
  'numberingSystem',
  'trailingZeroDisplay',
  'pattern',
  'ledger',
  'minorUnits',
];

export function isLiveWords({ tag }: CellItem): boolean {
  return tag !== undefined && NAMES_CELL.test(tag.source);
}

/** `items` are those of one cell, without the tags that have moved to the edges of its row. */
export function readLiveWords(items: readonly CellItem[], defaults: AdapterOptions): LiveWords {
  const at = items.findIndex(isLiveWords);
  const tag = items[at]?.tag as Tag;
  const other = items.find((item) => item.tag && item.tag !== tag)?.tag;
  if (other)
    throw slipIn(
      tag,
      `it becomes a formula, and a value never goes into one. Put ${other.written} in another cell.`,
    );
  const textOf = (some: readonly CellItem[]): string => some.map(({ text }) => text).join('');
  const before = textOf(items.slice(0, at)).trimStart();
  const after = textOf(items.slice(at + 1)).trimEnd();

  const { cell, ...given } = readTagOptions(tag);
  try {
    const options = engineOptions(
      layerOptions(inNotation('words', omit(defaults, ...NOT_FOR_CELL_WORDS)), readOptions(given)),
    );
    wordsFormula(cell as string, options);
    const formula = [...toLiterals(before), wordsFormula(ANY_CELL, options), ...toLiterals(after)].join('&');
    return { cell: cell as string, options, before, after, pieces: formula.split(ANY_CELL) };
  } catch (error) {
    throw slipIn(tag, `${problemOf(error)}. For words that do not follow a cell, write {{inrWords Amount}}.`);
  }
}

/** The formula is made once, before any row is read, so its options cannot come from a row. */
function readTagOptions(tag: Tag): Record<string, unknown> {
  const call = parsePieces([tag]).tree.body[0] as Call;
  if (call.params.length > 0)
    throw slipIn(tag, 'inrWords takes an amount or a cell, and not both. Write {{inrWords cell="D7"}}.');
  const options = optionsOf(call).map(({ key, value }) => {
    if (value.type.endsWith('Literal')) return [key, (value as { value?: unknown }).value] as const;
    const text = (value as { original?: string }).original ?? '…';
    throw slipIn(tag, `with a cell, an option is fixed text or a number. Write ${key}="${text}".`);
  });
  return Object.fromEntries(options);
}

function toLiterals(text: string): string[] {
  const stretches = text.match(LITERAL) ?? [];
  return stretches.map((stretch) => `"${stretch.replaceAll('"', '""')}"`);
}
