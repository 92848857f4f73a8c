// What the tags of the user's own template say about the columns and the grouping that it needs.
import { inBrackets } from '../../../documents/tags/tag.js';
import type { Working } from '../../jobs/letter-jobs.js';
import { IS_INTER_STATE, nameOfDue, nameOfSupply, STATE_OF_SUPPLY } from '../../ready/added-names.js';
import { type FieldColumns, READY_FIELDS, squashHeading, STILL_OWED } from '../../ready/fields.js';
import { guessColumns, type SheetColumn } from '../../ready/guess-columns.js';
import { quoted } from '../../ready/parts.js';
import { tagsIn } from '../files/bytes.js';

const SUBJECTS_OF_SUPPLY = [IS_INTER_STATE, STATE_OF_SUPPLY] as const;
/** Matches "#each rows" and "inrSum rows". */
const USES_ROWS = /(#each|inrSum|inrInvoice)\s+rows\b/;
/** Matches `inrSum rows "Balance"`, with the name. Word may have curled its quotes. */
const SUM_OF_ROWS = /inrSum\s+rows\s+(?:["“]([^"”]+)|['‘]([^'’]+))/g;
/** Matches `(inrInvoice rows price="Rate (Rs)" interState=[Is inter-state])`. */
const INVOICE_CALL = /\(inrInvoice\s+rows(?:"[^"]*"|\[[^\]]*\]|[^()"[])*\)/;
/** Matches "{% for item in items %}". */
const FOREIGN_TAG = /\{%[^%\n]{1,80}%\}/;
/** The field of the ready invoice that each option of that call stands for. */
const FIELDS_OF_OPTIONS = { price: 'price', quantity: 'quantity', rate: 'gstRate' } as const;

export class OwnTemplate {
  /** The sheet's columns whose names stand anywhere in the template. */
  private readonly mentioned: SheetColumn[];

  constructor(
    private readonly words: string,
    private readonly columns: readonly SheetColumn[],
  ) {
    const squashed = squashHeading(words);
    this.mentioned = columns.filter(({ name }) => squashed.includes(squashHeading(name)));
  }

  get usesRows(): boolean {
    return USES_ROWS.test(this.words);
  }

  get needsSupply(): boolean {
    return SUBJECTS_OF_SUPPLY.some((subject) => this.needs(subject));
  }

  /** Whether it asks for a column that only the page can add. */
  needs(added: string): boolean {
    return this.words.includes(added) && !this.columns.some(({ name }) => name === added);
  }

  addsUp(column: string): boolean {
    return this.listSums().has(squashHeading(column));
  }

  /** A template with several sums may set one against another, so that none of them is its amount. */
  addsUpOnly(column: string): boolean {
    return this.addsUp(column) && this.listSums().size === 1;
  }

  /** A tag of Jinja or Liquid, which would be printed as it stands. */
  findForeignTag(): string | undefined {
    return FOREIGN_TAG.exec(this.words)?.[0];
  }

  /** Its call of `inrInvoice`, and the columns that the call bills by. */
  findInvoice(): { working: Working; chosen: FieldColumns } | undefined {
    const [call] = INVOICE_CALL.exec(this.words.replace(/[“”]/g, '"')) ?? [];
    if (call === undefined) return undefined;
    const chosen: FieldColumns = {};
    for (const [option, field] of Object.entries(FIELDS_OF_OPTIONS))
      chosen[field] =
        this.mentioned.find(({ name }) => call.includes(`${option}=${quoted(name)}`))?.name ?? '';
    return { working: { call, pricesHoldTax: call.includes('inclusive=true') }, chosen };
  }

  /** The two columns of a name such as "Bill Amount less Paid". */
  findSourcesOfDue(): FieldColumns | undefined {
    const names = this.mentioned.map(({ name }) => name);
    const pairs = names.flatMap((amount) => names.map((paid) => ({ amount, paid })));
    return pairs.find((pair) => this.hasTagFor(nameOfDue(pair)) && this.needs(nameOfDue(pair)));
  }

  /** The columns of the state and the GSTIN. It gives nothing where the sheet lacks one that the template names. */
  findSourcesOfSupply(): FieldColumns | undefined {
    const names = [...this.mentioned.map(({ name }) => name), ''];
    const pairs = names.flatMap((state) => names.map((gstin) => ({ state, gstin })));
    return pairs.find((pair) => SUBJECTS_OF_SUPPLY.some((one) => this.hasTagFor(nameOfSupply(one, pair))));
  }

  /** The amount whose blank, zero and negative cells are asked about. */
  findAmountToCheck(): string {
    const amounts = this.mentioned.filter(({ isAmount }) => isAmount).map(({ name }) => name);
    const summed = amounts.filter((name) => this.addsUp(name));
    const candidates = summed.length > 0 ? summed : amounts;
    const owed = candidates.find((name) => STILL_OWED.test(squashHeading(name)));
    // A sheet tends to end in the amount that counts, as a payroll does in "Net Pay".
    return owed ?? candidates.at(-1) ?? '';
  }

  /** A statement names its bills only among its lines, and an invoice names its own number above them. */
  findInvoiceNumber(): string | undefined {
    const { number } = guessColumns(READY_FIELDS.invoice, this.columns, {});
    if (!number) return undefined;
    const [head = ''] = this.words.split(/#each\s+rows/);
    const isInHead = tagsIn(head).some((tag) => tag.includes(number));
    return isInHead || this.words.includes('inrInvoice') ? number : undefined;
  }

  private listSums(): Set<string> {
    const sums = this.words.matchAll(SUM_OF_ROWS);
    return new Set(Array.from(sums, ([, double, single]) => squashHeading(double ?? single ?? '')));
  }

  private hasTagFor(column: string): boolean {
    return [inBrackets(column), quoted(column), `{{${column}}}`].some((form) => this.words.includes(form));
  }
}
