// What the tags of the user's own template say about the columns and the grouping that it needs.
import { inBrackets } from '../../../documents/tags/tag.js';
import { IS_INTER_STATE, nameOfDue, nameOfSupply, STATE_OF_SUPPLY } from '../../ready/added-names.js';
import { type FieldColumns, READY_FIELDS, squashHeading, STILL_OWED } from '../../ready/fields.js';
import { guessColumns, type SheetColumn } from '../../ready/guess-columns.js';
import { quoted } from '../../ready/parts.js';
import { tagsIn } from '../files/bytes.js';

const SUBJECTS_OF_SUPPLY = [IS_INTER_STATE, STATE_OF_SUPPLY] as const;
/** Matches "#each rows" and "inrSum rows". */
const USES_ROWS = /(#each|inrSum|inrInvoice)\s+rows\b/;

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
    return this.words.includes(`inrSum rows ${quoted(column)}`);
  }

  /** The two columns of a name such as "Bill Amount less Paid". */
  findSourcesOfDue(): FieldColumns | undefined {
    const names = this.mentioned.map(({ name }) => name);
    const pairs = names.flatMap((amount) => names.map((paid) => ({ amount, paid })));
    return pairs.find((pair) => this.names(nameOfDue(pair)) && this.needs(nameOfDue(pair)));
  }

  /** The columns of the state and the GSTIN. It gives nothing where the sheet lacks one that the template names. */
  findSourcesOfSupply(): FieldColumns | undefined {
    const names = [...this.mentioned.map(({ name }) => name), ''];
    const pairs = names.flatMap((state) => names.map((gstin) => ({ state, gstin })));
    return pairs.find((pair) => SUBJECTS_OF_SUPPLY.some((one) => this.names(nameOfSupply(one, pair))));
  }

  /** Of the amounts that it names, the one to ask about is what is owed, or else the last, as "Net Pay" is. */
  findAmountToCheck(): string {
    const amounts = this.mentioned.filter(({ isAmount }) => isAmount);
    const owed = amounts.find(({ name }) => STILL_OWED.test(squashHeading(name)));
    return (owed ?? amounts.at(-1))?.name ?? '';
  }

  /** A statement names its bills only among its lines, and an invoice names its own number above them. */
  findInvoiceNumber(): string | undefined {
    const { number } = guessColumns(READY_FIELDS.invoice, this.columns, {});
    if (!number) return undefined;
    const [head = ''] = this.words.split(/#each\s+rows/);
    const isInHead = tagsIn(head).some((tag) => tag.includes(number));
    return isInHead || this.words.includes('inrInvoice') ? number : undefined;
  }

  private names(column: string): boolean {
    return [inBrackets(column), quoted(column), `{{${column}}}`].some((form) => this.words.includes(form));
  }
}
