// Writes one .xlsx file of one document or of many. Every part that does not depend on the data keeps its bytes.
import { fault } from '../../../../src/errors.js';
import { NewParts } from '../../../ooxml/new-parts.js';
import { pack, packPart, packText } from '../../../ooxml/pack.js';
import { resolvePath } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { applyEdits } from '../../../ooxml/xml.js';
import { describeNote } from '../../../sheets/describe-note.js';
import { checkFormatCount } from '../../../sheets/write/xlsx/format-count.js';
import { RELATIONSHIPS } from '../../../sheets/write/xlsx/part-lists.js';
import type { Context } from '../../data/context.js';
import type { CompiledBook } from '../compile-book.js';
import type { CompiledSheet } from '../compile-sheet.js';
import { FilledDocument } from '../filled-document.js';
import { findUnprinted, isVisible } from '../printed-sheets.js';
import { FileNaming } from './file-naming.js';
import { dropFormulaList, dropSheetTitles, renewPivotCaches, stringsWithoutTags } from './leftovers.js';
import { SheetList } from './sheet-list.js';
import { writeDocument } from './write-document.js';

interface MadeDocument {
  document: FilledDocument;
  /** The new XML of each part that depends on the data. */
  texts: Map<Part, string>;
}

/** The first document of a file, with the names that it has taken. */
interface FirstDocument extends MadeDocument {
  naming: FileNaming;
}

/** The types of part that can be copied for each document, since nothing in them needs to be unique in a workbook. */
const COPYABLE_TYPES = (
  'drawing image hdphoto chart chartUserShapes chartStyle chartColorStyle themeOverride table comments vmlDrawing ' +
  'ctrlProp printerSettings customProperty diagramData diagramLayout diagramQuickStyle diagramColors diagramDrawing'
).split(' ');
/** The writer pauses this often, since a program can react to Ctrl-C only while the event loop runs. */
const DOCUMENTS_BETWEEN_PAUSES = 50;
/** A part with this many characters is compressed by the platform's own code, which is faster for long texts. */
const LONG_TEXT = 100_000;
const STYLES_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml';

export class WorkbookWriter {
  /** The document that was checked last. It is kept so that a run of one long document need not fill it twice. */
  private checked: FirstDocument | undefined;
  /** The shared strings without the template's tags, or `undefined` if they need no change. */
  private readonly strings: Part | undefined;
  private readonly unprinted: CompiledSheet[];

  constructor(
    private readonly template: CompiledBook,
    private readonly isPrinted: boolean,
  ) {
    this.unprinted = isPrinted ? findUnprinted(template) : [];
    const leftOutNames = this.unprinted
      .filter((sheet) => isVisible(sheet) && sheet.template.rows.size > 0)
      .map(({ plan }) => plan.name);
    if (leftOutNames.length > 0)
      template.compiler.report({ kind: 'sheets-not-printed', sheets: leftOutNames });

    const part = template.book.file.partOf('sharedStrings');
    const text = stringsWithoutTags(template);
    this.strings = part && text !== undefined ? packText(part.name, text) : undefined;
  }

  check(context: Context): void {
    const naming = new FileNaming(this.template);
    this.checked = { ...this.makeDocument(context, naming), naming };
  }

  async *write(contexts: readonly Context[], onNext?: () => void): AsyncGenerator<Uint8Array> {
    const { template } = this;
    const [first, ...others] = contexts as [Context, ...Context[]];
    if (others.length > 0) checkCanCopy(template);
    const parts = new NewParts(template.book.file);
    const list = new SheetList(template, this.unprinted);

    // The first document takes the place of the template's own parts.
    onNext?.();
    if (this.checked?.document.context !== first) this.check(first);
    const { document, texts, naming } = this.checked as FirstDocument;
    this.checked = undefined;
    for (const [part, text] of texts) {
      if (text.length < LONG_TEXT) parts.rewrite(part, text);
      else parts.replace(part, await packPart({ name: part.name, text: () => applyEdits(text, []) }));
    }
    list.addFirst(document);
    renewPivotCaches(document, parts);

    // Each later document gets copies of the sheets that vary, and of their parts.
    for (const [index, context] of others.entries()) {
      if (index % DOCUMENTS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
      onNext?.();
      const copy = this.makeDocument(context, naming);
      const ids = template.varyingSheets.map((sheet) =>
        parts.copyRelated(sheet.template.relationshipId, copy.texts),
      );
      list.addCopy(copy.document, ids);
    }

    this.updateWorkbookParts(parts, list, others.length);
    yield* pack(parts.toParts());
  }

  /** Updates the parts that all documents share, once every document has been added. */
  private updateWorkbookParts(parts: NewParts, list: SheetList, copyCount: number): void {
    const { template } = this;
    const { file } = template.book;
    if (template.varyingSheets.length > 0 || this.unprinted.length > 0) {
      parts.edit(file.main, (editor, root) => {
        list.edit(editor, root);
      });
      dropFormulaList(template, parts);
    }

    const hasNewSheetNames = copyCount > 0 || template.sheets.some(({ fillName }) => fillName);
    if (hasNewSheetNames) dropSheetTitles(template, parts);
    if (this.strings) parts.replace(file.partOf('sharedStrings') as Part, this.strings);
    this.saveStyles(parts);
  }

  private makeDocument(context: Context, naming: FileNaming): MadeDocument {
    const document = new FilledDocument(this.template, context, naming.nextDocument());
    return { document, texts: writeDocument(document, this.isPrinted) };
  }

  private saveStyles(parts: NewParts): void {
    const { book, compiler } = this.template;
    const { styles, stylesPart, main } = book.workbook;
    checkFormatCount(styles, (note) => {
      compiler.report({ kind: 'reading', text: describeNote(note)[0] });
    });
    const xml = [...styles.toXml()].join('');
    if (stylesPart) parts.rewrite(stylesPart, xml);
    else
      parts.addRelated(
        packText(resolvePath(main.name, 'styles.xml'), xml),
        `${RELATIONSHIPS}/styles`,
        STYLES_TYPE,
      );
  }
}

/** Refuses a template whose sheets cannot be copied for several documents in one workbook. */
function checkCanCopy({ compiler, varyingSheets }: CompiledBook): void {
  const refuse = (cause: string): Error =>
    fault('bad-template', `${compiler.name}: ${cause}. Write a file for each document, or one PDF.`);
  if (varyingSheets.length === 0)
    throw refuse('no sheet has a tag, so one workbook cannot hold several documents');
  for (const { plan, related, formulas } of varyingSheets) {
    const uncopyable = related.find(({ type }) => !COPYABLE_TYPES.includes(type));
    if (uncopyable)
      throw refuse(
        `the sheet "${plan.name}" has a part of the type ${uncopyable.type}, which cannot be copied`,
      );
    const indirect = formulas.find(({ isIndirect, home }) => isIndirect && home.column !== undefined);
    if (indirect)
      throw refuse(
        `the formula ${indirect.home.place} has INDIRECT, which might read the first document's sheet`,
      );
  }
}
