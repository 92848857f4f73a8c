// A formula of the template, which is read once and written anew for each place that it goes to.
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
import { type DocumentSheets, type FormulaHome, refuseFormula, type Site } from './home.js';
import { Reference } from './reference.js';
import type { RowPlan } from './row-plan.js';
import { findTreatments } from './treatments.js';
import { findUses, functionName, type ReferenceUse } from './usage.js';

export interface FormulaOptions {
  /** In a chart or a name, one cell of a repeated row stands for all of its copies. */
  takesAllCopies?: boolean;
  /** In a print area or a conditional format, a range may take in other rows without harm. */
  allowsRowsBetween?: boolean;
  /** In a name, a row without `$` counts from the cell that uses the name, and so does not move. */
  isName?: boolean;
  /** One conditional format holds for all passes, so a row that is the same for them all needs its `$`. */
  fixesOuterRows?: boolean;
}

type FormulaPiece = string | ((site: Site) => string);

const MAX_LENGTH = 8192;
/** Matches "{{Invoice}}" and "<<inr Amount>>". */
const TAG_IN_TEXT = /\{\{.+?\}\}|<<inr.+?>>/;

export class Formula {
  readonly tokens: Token[];
  /** The sheets that it refers to, and its names and tables in lower case. */
  readonly sheets = new Set<RowPlan>();
  readonly names = new Set<string>();
  /** The sheets within its references such as `Jan:Mar!B2`, which must stay side by side. */
  readonly spannedSheets: RowPlan[] = [];
  /** The names that stand directly in a function such as SUM. */
  readonly listedNames: string[] = [];
  readonly functions = new Set<string>();
  /** In a name, such a column counts from the cell that uses the name. */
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
      return use ? this.readReference(token, use) : this.readOther(token, index);
    });
  }

  /** Whether it works out as it runs which cells it refers to. */
  get isIndirect(): boolean {
    return this.functions.has('INDIRECT');
  }

  write(site: Site): string {
    let text = '';
    for (const piece of this.pieces) text += typeof piece === 'string' ? piece : piece(site);
    return checkFormulaLength(text, this.home);
  }

  private readOther({ type, value }: Token, index: number): string {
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

    // The sheet of `Bill!#REF!` may get another name, and the error means the same without it.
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
    // Another workbook has a number from 1, and none of its cells move.
    if (!parsed || !['', '0'].includes(parsed.workbookName ?? '')) return value;
    const bare = value.slice(value.lastIndexOf('!') + 1);
    const written = value.slice(0, -bare.length);
    const named = this.findSheets(parsed.sheetName ?? '');
    const prefix = (site: Site): string => writePrefix(named, site.document) ?? written;
    for (const sheet of named) this.sheets.add(sheet);

    if ('name' in parsed) {
      this.names.add(bare.toLowerCase());
      if (use === 'list') this.listedNames.push(bare);
      // A chart asks for a name of the whole workbook as `[0]!Totals`.
      if (parsed.workbookName && named.length === 0)
        return ({ document }) => {
          const sheet = document.sheetWithName(bare);
          return sheet ? `${quoteSheet(document.nameOf(sheet))}!${bare}` : value;
        };
      return (site) => prefix(site) + site.document.tableName(bare);
    }

    const sheet = written === '' ? this.home.sheet : named[0];
    if (named.length > 1) this.checkSpan(named, parsed.range, value);
    const isRelativeName = this.options.isName && !(parsed.range.$top && parsed.range.$bottom);
    if (!sheet || named.length > 1 || isRelativeName) return (site) => prefix(site) + bare;

    this.hasRelativeColumn ||= parsed.range.left !== null && !(parsed.range.$left && parsed.range.$right);
    const chosenUse = this.chooseUse(use, bare.includes(':'));
    const reference = new Reference(sheet, bare, parsed.range, chosenUse, this.home);
    // A doubt in a conditional format or a link changes no amount.
    if (!this.options.allowsRowsBetween) reference.reportDoubt(() => findTreatments(this.tokens, value));
    this.references.set(token.loc?.[0] ?? 0, reference);
    return (site) => reference.write(site, prefix(site), this.options.fixesOuterRows === true);
  }

  private chooseUse(found: ReferenceUse, isRange: boolean): ReferenceUse {
    const { takesAllCopies, allowsRowsBetween } = this.options;
    const use = found === 'cell' && (isRange || takesAllCopies) ? 'range' : found;
    return allowsRowsBetween && (use === 'range' || use === 'list') ? 'cover' : use;
  }

  /** Such as `Items[Amount]`. */
  private readTable(value: string): FormulaPiece {
    const table = value.slice(0, value.indexOf('['));
    this.names.add(table.toLowerCase());
    return ({ document }) => document.tableName(table) + value.slice(table.length);
  }

  /** "Jan:Mar" stands for those two sheets and all between them. */
  private findSheets(written: string): RowPlan[] {
    const { sheets } = this.home.book;
    const ends = written.split(':').map((wanted) => sheets.findIndex(({ name }) => isSameName(name, wanted)));
    return ends.includes(-1) ? [] : sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  /** One reference names the same rows on all of its sheets, so they must not move on any. */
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

/** It gives `undefined` where the sheets keep their names. */
function writePrefix(sheets: readonly RowPlan[], { nameOf }: DocumentSheets): string | undefined {
  if (sheets.every((sheet) => nameOf(sheet) === sheet.name)) return undefined;
  const ends = sheets.filter((_, index) => index === 0 || index === sheets.length - 1);
  return `${quoteSheet(ends.map(nameOf).join(':'))}!`;
}

function quoteSheet(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}
