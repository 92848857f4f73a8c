// Writes the list of sheets and the defined names in the workbook's main part, for one document or for many.
import { child, type Element, element, escapeXml } from '../../../ooxml/xml.js';
import type { XmlEditor } from '../../../ooxml/xml-editor.js';
import { askToRecalculate } from '../../../sheets/write/patch/patch-main.js';
import { PRINT_AREA_NAME } from '../../../sheets/write/xlsx/defined-names.js';
import type { CompiledBook } from '../compile-book.js';
import type { CompiledSheet } from '../compile-sheet.js';
import type { FilledDocument } from '../filled-document.js';
import type { TemplateName } from '../names.js';
import { replaceContent } from '../parts/part-scope.js';
import { idAttributeOf } from '../read/template-book.js';
import type { RowPlan } from '../references/row-plan.js';

/** The first document's sheets keep their positions. The later documents follow the last sheet that varies. */
export class SheetList {
  /** The XML of each `sheet` element: for the template's own sheets, and for the later documents' copies. */
  private readonly firstEntries: string[] = [];
  private readonly copiedEntries: string[] = [];
  private readonly copiedNames: string[] = [];
  private readonly firstNames: { name: TemplateName; formula: string }[] = [];
  private readonly firstCopyPosition: number;
  private lastSheetId: number;

  constructor(
    private readonly template: CompiledBook,
    private readonly toHide: readonly CompiledSheet[],
  ) {
    const { sheets, varyingSheets } = template;
    this.firstCopyPosition = sheets.findLastIndex((sheet) => varyingSheets.includes(sheet)) + 1;
    this.lastSheetId = Math.max(
      ...sheets.map((sheet) => Number(sheet.template.entry.attributes.sheetId) || 0),
    );
  }

  addFirst(document: FilledDocument): void {
    for (const sheet of this.template.sheets) {
      const { entry } = sheet.template;
      const state = this.toHide.includes(sheet) ? 'hidden' : entry.attributes.state;
      this.firstEntries.push(writeEntry(entry, { name: document.nameOf(sheet.plan), state }));
    }
    for (const name of this.template.names.all) {
      // LibreOffice prints a hidden sheet that has a print area.
      if (name.name === PRINT_AREA_NAME && this.toHide.some(({ plan }) => plan === name.sheet)) continue;
      this.firstNames.push({ name, formula: name.formula.write({ document }) });
    }
  }

  /**
   * Adds a later document. `ids` are the relationship ids of its sheets. Each of its sheets gets its own copy of
   * the defined names that vary, including those of the whole workbook.
   */
  addCopy(document: FilledDocument, ids: readonly string[]): void {
    const { names, varyingNames } = this.template;
    document.sheets.forEach(({ template: { entry, worksheet }, plan }, index) => {
      const position = this.firstCopyPosition + this.copiedEntries.length;
      this.lastSheetId++;
      const identity = {
        name: document.nameOf(plan),
        sheetId: String(this.lastSheetId),
        [idAttributeOf(entry)]: ids[index],
      };
      this.copiedEntries.push(writeEntry(entry, identity));

      if (!worksheet) return;
      for (const name of varyingNames) {
        const appliesToSheet = names.find(name.name, plan) === name;
        if (appliesToSheet)
          this.copiedNames.push(this.writeName(name, name.formula.write({ document }), position));
      }
    });
  }

  edit(editor: XmlEditor, root: Element): void {
    const { firstEntries, firstCopyPosition } = this;
    replaceContent(
      editor,
      child(root, 'sheets') as Element,
      [
        ...firstEntries.slice(0, firstCopyPosition),
        ...this.copiedEntries,
        ...firstEntries.slice(firstCopyPosition),
      ].join(''),
    );

    const names = this.firstNames.map(({ name, formula }) =>
      this.writeName(name, formula, name.sheet && this.positionOf(name.sheet)),
    );
    const list = child(root, 'definedNames');
    if (list && names.length > 0) replaceContent(editor, list, [...names, ...this.copiedNames].join(''));
    else if (list) editor.remove(list);

    this.setActiveSheet(editor, root);
    for (const edit of askToRecalculate(root)) editor.replace(edit, edit.text);
  }

  /**
   * Updates the active sheet, which is stored by its position. If sheets are hidden for printing, a printed sheet
   * is made active, since LibreOffice prints the active sheet even if it is hidden.
   */
  private setActiveSheet(editor: XmlEditor, root: Element): void {
    const { sheets } = this.template;
    const view = child(child(root, 'bookViews'), 'workbookView');
    const oldTab = view?.attributes.activeTab ?? '0';
    const active =
      this.toHide.length > 0 ? sheets.find((sheet) => !this.toHide.includes(sheet)) : sheets[Number(oldTab)];
    const activeTab = active ? String(this.positionOf(active.plan)) : oldTab;
    if (activeTab === oldTab) return;

    if (view) editor.writeWithAttributes(view, { activeTab });
    else {
      const views = element(
        `${root.prefix}bookViews`,
        {},
        element(`${root.prefix}workbookView`, { activeTab }),
      );
      editor.insert((child(root, 'sheets') as Element).start, views);
    }
  }

  /** The position of a template's sheet among all sheets of the file. */
  private positionOf(sheet: RowPlan): number {
    const position = this.template.sheets.findIndex(({ plan }) => plan === sheet);
    return position < this.firstCopyPosition ? position : position + this.copiedEntries.length;
  }

  private writeName({ attributes }: TemplateName, formula: string, position: number | undefined): string {
    const localSheetId = position === undefined ? undefined : String(position);
    return element(
      `${this.template.book.root.prefix}definedName`,
      { ...attributes, localSheetId },
      escapeXml(formula),
    );
  }
}

function writeEntry({ prefix, name, attributes }: Element, changes: Element['attributes']): string {
  return element(prefix + name, { ...attributes, ...changes });
}
