// A formula of the template. It is split into pieces once, and then written again for each of its copies, with its
// references moved.
import {
  parseA1Ref,
  type RangeA1,
  type Token,
  tokenize,
  tokenTypes,
  translateFormulaToA1,
  translateFormulaToR1C1,
} from '@borgar/fx/xlsx';
import { isSameName } from '../../../sheets/restate/formulas/references.js';
import { type DocumentSheets, type FormulaHome, refuseFormula, type FormulaCopy } from './home.js';
import { Reference } from './reference.js';
import type { RowPlan } from './row-plan.js';
import { findTreatments } from './treatments.js';
import { findUses, functionName, type ReferenceUse } from './usage.js';

export interface FormulaOptions {
  /** Whether one cell of a repeated row stands for all of its copies, as it does in a chart or a defined name. */
  takesAllCopies?: boolean;
  /** Whether a range may include other rows without harm, as it may in a print area or a conditional format. */
  allowsRowsBetween?: boolean;
  /**
   * Whether this is a defined name. There a row without `$` is relative to the cell that uses the name, and so is
   * not moved.
   */
  isName?: boolean;
  /**
   * Whether to put a `$` before each row that is the same for all passes. A conditional format needs this,
   * because one formula serves all copies of its cells.
   */
  fixesOuterRows?: boolean;
}

/** A piece of a formula's text: fixed text, or a function that gives the text for one copy. */
type FormulaPiece = string | ((copy: FormulaCopy) => string);

/** A reference such as `Bill!B6:D6` or `Bill!Total`, split at its `!`. */
interface ReferenceParts {
  token: Token;
  /** The text up to and including the `!`. It is empty if there is none. */
  prefix: string;
  /** The cells or the name after the prefix. */
  body: string;
  /** The sheets that the prefix names. */
  sheets: RowPlan[];
  /** Whether the prefix starts with `[0]`, which stands for this workbook. */
  namesWorkbook: boolean;
}

/** Excel's limit on the characters of a formula. */
const MAX_LENGTH = 8192;
/** Matches "{{Invoice}}" and "<<inr Amount>>". */
const TAG_IN_TEXT = /\{\{.+?\}\}|<<inr.+?>>/;

export class Formula {
  readonly tokens: Token[];
  /** The sheets that the formula refers to. */
  readonly sheets = new Set<RowPlan>();
  /** The defined names and tables that it refers to, in lower case. */
  readonly names = new Set<string>();
  /** The sheets within its references such as `Jan:Mar!B2`, which must stay side by side. */
  readonly spannedSheets: RowPlan[] = [];
  /** The defined names that are whole arguments of a function such as SUM. */
  readonly listedNames: string[] = [];
  readonly functions = new Set<string>();
  /** Whether a reference has a column without `$`. In a defined name, that is relative to the cell that uses it. */
  hasRelativeColumn = false;
  /** Its references to cells of one sheet, by where they start in its text. */
  readonly references = new Map<number, Reference>();
  private readonly pieces: FormulaPiece[];

  constructor(
    readonly text: string,
    readonly home: FormulaHome,
    private readonly options: FormulaOptions = {},
  ) {
    this.tokens = tokenize(text, { withLocation: true });
    const uses = findUses(this.tokens);
    this.pieces = this.tokens.map((token, index) => {
      const use = uses.get(token);
      return use ? this.readReference(token, use) : this.readOtherToken(token, index);
    });
  }

  /** Whether it calls INDIRECT, in which case the cells that it reads are not known in advance. */
  get isIndirect(): boolean {
    return this.functions.has('INDIRECT');
  }

  write(copy: FormulaCopy): string {
    let text = '';
    for (const piece of this.pieces) text += typeof piece === 'string' ? piece : piece(copy);
    return checkFormulaLength(text, this.home);
  }

  private readOtherToken({ type, value }: Token, index: number): string {
    const { book, place } = this.home;
    const hasBlocks = book.sheets.some(({ blocks }) => blocks.length > 0);
    if (type === tokenTypes.UNKNOWN && hasBlocks)
      throw refuseFormula(this.home, `cannot be read at ${value}, so it cannot be moved. Type it again.`);

    if (type === tokenTypes.FUNCTION) {
      this.functions.add(functionName(value));
      if (hasBlocks && functionName(value) === 'INDIRECT') book.report({ kind: 'indirect', place });
    }

    const tag = type === tokenTypes.STRING ? TAG_IN_TEXT.exec(value)?.[0] : undefined;
    if (tag) book.report({ kind: 'formula', doubt: 'tag-in-formula', text: tag, place });

    // `Bill!#REF!` is written as `#REF!`. The sheet may be renamed, and the error means the same without it.
    const [next, afterNext] = this.tokens.slice(index + 1, index + 3);
    const namesSheetOfError =
      (value === '!' && next?.type === tokenTypes.ERROR) ||
      (next?.value === '!' && afterNext?.type === tokenTypes.ERROR);
    return namesSheetOfError ? '' : value;
  }

  private readReference(token: Token, use: ReferenceUse): FormulaPiece {
    const { type, value } = token;
    if (type === tokenTypes.REF_STRUCT) return this.readTable(value);

    const parsed = parseA1Ref(value);
    // Other workbooks are numbered from 1, as in `[1]Rates!B2`. None of their cells move.
    if (!parsed || !['', '0'].includes(parsed.workbookName ?? '')) return value;

    const body = value.slice(value.lastIndexOf('!') + 1);
    const parts: ReferenceParts = {
      token,
      prefix: value.slice(0, -body.length),
      body,
      sheets: this.findSheets(parsed.sheetName ?? ''),
      namesWorkbook: Boolean(parsed.workbookName),
    };
    for (const sheet of parts.sheets) this.sheets.add(sheet);
    return 'name' in parsed ? this.readName(parts, use) : this.readCells(parts, parsed.range, use);
  }

  /** Reads a defined name, or the name of a whole table. */
  private readName(parts: ReferenceParts, use: ReferenceUse): FormulaPiece {
    const { token, body: name, sheets, namesWorkbook } = parts;
    this.names.add(name.toLowerCase());
    if (use === 'list') this.listedNames.push(name);

    // A chart refers to a workbook-level name as `[0]!Totals`.
    if (namesWorkbook && sheets.length === 0)
      return ({ document }) => {
        const sheet = document.sheetWithName(name);
        return sheet ? `${quoteSheet(document.nameOf(sheet))}!${name}` : token.value;
      };
    return ({ document }) => writePrefix(parts, document) + document.tableName(name);
  }

  /** Reads a reference to cells, such as `Bill!B6:D6`. */
  private readCells(parts: ReferenceParts, range: RangeA1, use: ReferenceUse): FormulaPiece {
    const { token, prefix, body, sheets } = parts;
    const { isName, allowsRowsBetween, fixesOuterRows = false } = this.options;
    const sheet = prefix === '' ? this.home.sheet : sheets[0];
    const spansSheets = sheets.length > 1;
    if (spansSheets) this.checkSpan(sheets, range, token.value);

    const isRelativeName = isName && !(range.$top && range.$bottom);
    const keepsItsRows = !sheet || spansSheets || isRelativeName;
    if (keepsItsRows) return ({ document }) => writePrefix(parts, document) + body;

    if (range.left !== null && !(range.$left && range.$right)) this.hasRelativeColumn = true;
    const reference = new Reference(sheet, body, range, this.chooseUse(use, body.includes(':')), this.home);
    // An unclear reference in a conditional format or a link changes no amount, and so gets no warning.
    if (!allowsRowsBetween) reference.reportDoubt(() => findTreatments(this.tokens, token.value));
    this.references.set(token.loc?.[0] ?? 0, reference);
    return (copy) => reference.write(copy, writePrefix(parts, copy.document), fixesOuterRows);
  }

  /** Adjusts the use that was found in the formula's text by the formula's options. */
  private chooseUse(found: ReferenceUse, isRange: boolean): ReferenceUse {
    const { takesAllCopies, allowsRowsBetween } = this.options;
    const use = found === 'cell' && (isRange || takesAllCopies) ? 'range' : found;
    return allowsRowsBetween && (use === 'range' || use === 'list') ? 'cover' : use;
  }

  /** Reads a reference to a part of a table, such as `Items[Amount]`. */
  private readTable(value: string): FormulaPiece {
    const table = value.slice(0, value.indexOf('['));
    this.names.add(table.toLowerCase());
    return ({ document }) => document.tableName(table) + value.slice(table.length);
  }

  /** Finds the sheets that a prefix names. "Jan:Mar" stands for those two sheets and all between them. */
  private findSheets(written: string): RowPlan[] {
    const { sheets } = this.home.book;
    const ends = written.split(':').map((wanted) => sheets.findIndex(({ name }) => isSameName(name, wanted)));
    return ends.includes(-1) ? [] : sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  /** A reference such as `Jan:Mar!B2` names the same rows on all of its sheets, so they must not move on any. */
  private checkSpan(sheets: RowPlan[], { bottom }: RangeA1, written: string): void {
    this.spannedSheets.push(...sheets);
    const lastRow = (bottom ?? -1) + 1;
    const moving = sheets.find(({ blocks, tagRows }) =>
      [...blocks.map(({ top }) => top), ...tagRows].some((row) => row <= lastRow),
    );
    if (moving)
      throw refuseFormula(
        this.home,
        `has ${written}, whose rows move on "${moving.name}" alone. Refer to each sheet by itself.`,
      );
  }
}

/** The formula as it reads when it is copied from one cell to another. */
export function copyFormula(text: string, from: string, to: string): string {
  return from === to ? text : translateFormulaToA1(translateFormulaToR1C1(text, from), to);
}

export function checkFormulaLength(text: string, home: FormulaHome): string {
  if (text.length > MAX_LENGTH)
    throw refuseFormula(
      home,
      'would have over 8,192 characters, more than Excel takes. Split it over two cells.',
    );
  return text;
}

/** Writes a reference's prefix with the names that its sheets have in the document. */
function writePrefix({ prefix, sheets }: ReferenceParts, { nameOf }: DocumentSheets): string {
  if (sheets.every((sheet) => nameOf(sheet) === sheet.name)) return prefix;
  const ends = sheets.filter((_, index) => index === 0 || index === sheets.length - 1);
  return `${quoteSheet(ends.map(nameOf).join(':'))}!`;
}

function quoteSheet(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}
