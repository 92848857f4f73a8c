// "Live words" are the tag `{{inrWords cell="D7"}}`. It becomes a formula that spells out the amount in that cell,
// so the words follow the amount when the workbook is edited.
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
  /**
   * The formula's text, split at each place where it names the cell. Joining the pieces with an address completes
   * it.
   */
  pieces: string[];
}

/** Matches `{{inrWords cell="D7"}}`, also with other options before that one. */
const NAMES_CELL = /^\{\{[~{]*inrWords\s(.*\s)?cell\s*=/;
/** A placeholder for the cell's address while the formula is made. Nothing else in the formula looks like it. */
const PLACEHOLDER_CELL = '$XFD$1048576';
/** Matches up to 127 characters. Excel allows 255 in one string of a formula, and counts some characters as two. */
const LITERAL_CHUNK = /[^]{1,127}/gu;
/**
 * The default options that are ignored here. They are about figures or about the data's amounts, whereas a cell
 * holds rupees and has no Dr or Cr.
 */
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

/** `items` are the items of one cell, without the tags of row blocks. */
export function readLiveWords(items: readonly CellItem[], defaults: AdapterOptions): LiveWords {
  const tagIndex = items.findIndex(isLiveWords);
  const tag = items[tagIndex]?.tag as Tag;
  const other = items.find((item) => item.tag && item.tag !== tag)?.tag;
  if (other)
    throw slipIn(
      tag,
      `it becomes a formula, and a value never goes into one. Put ${other.written} in another cell.`,
    );

  const joinText = (textItems: readonly CellItem[]): string => textItems.map(({ text }) => text).join('');
  const before = joinText(items.slice(0, tagIndex)).trimStart();
  const after = joinText(items.slice(tagIndex + 1)).trimEnd();

  const { cell, ...given } = readTagOptions(tag);
  try {
    const options = engineOptions(
      layerOptions(inNotation('words', omit(defaults, ...NOT_FOR_CELL_WORDS)), readOptions(given)),
    );
    // This call only checks the cell's address and the options.
    wordsFormula(cell as string, options);
    const formula = [
      ...toLiterals(before),
      wordsFormula(PLACEHOLDER_CELL, options),
      ...toLiterals(after),
    ].join('&');
    return { cell: cell as string, options, before, after, pieces: formula.split(PLACEHOLDER_CELL) };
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

/** Writes text as the quoted strings of a formula, each short enough for Excel. */
function toLiterals(text: string): string[] {
  const chunks = text.match(LITERAL_CHUNK) ?? [];
  return chunks.map((chunk) => `"${chunk.replaceAll('"', '""')}"`);
}
