// The workbook's own part: its list of sheets and its defined names, for one document or for many.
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

/** The first document has the template's own places. The others follow the last sheet that varies. */
export class SheetList {
  private readonly entries: string[] = [];
  private readonly copies: string[] = [];
  private readonly copiedNames: string[] = [];
  private readonly firstNames: { name: TemplateName; formula: string }[] = [];
  /** The position of the first copy. */
  private readonly start: number;
  private lastSheetId: number;

  constructor(
    private readonly template: CompiledBook,
    private readonly toHide: readonly CompiledSheet[],
  ) {
    const { sheets, varyingSheets } = template;
    this.start = sheets.findLastIndex((sheet) => varyingSheets.includes(sheet)) + 1;
    this.lastSheetId = Math.max(
      ...sheets.map((sheet) => Number(sheet.template.entry.attributes.sheetId) || 0),
    );
  }

  addFirst(document: FilledDocument): void {
    for (const sheet of this.template.sheets) {
      const { entry } = sheet.template;
      const state = this.toHide.includes(sheet) ? 'hidden' : entry.attributes.state;
      this.entries.push(writeEntry(entry, { name: document.nameOf(sheet.plan), state }));
    }
    for (const name of this.template.names.all) {
      // LibreOffice prints a hidden sheet that has a print area.
      if (name.name === PRINT_AREA_NAME && this.toHide.some(({ plan }) => plan === name.sheet)) continue;
      this.firstNames.push({ name, formula: name.formula.write({ document }) });
    }
  }

  /** `ids` are those of the relationships to the document's sheets. A workbook's name becomes each sheet's own. */
  addCopy(document: FilledDocument, ids: readonly string[]): void {
    const { names, varyingNames } = this.template;
    document.sheets.forEach(({ template: { entry, worksheet }, plan }, index) => {
      const position = this.start + this.copies.length;
      const identity = {
        name: document.nameOf(plan),
        sheetId: String(++this.lastSheetId),
        [idAttributeOf(entry)]: ids[index],
      };
      this.copies.push(writeEntry(entry, identity));
      for (const name of worksheet ? varyingNames : [])
        if (names.find(name.name, plan) === name)
          this.copiedNames.push(this.writeName(name, name.formula.write({ document }), position));
    });
  }

  edit(editor: XmlEditor, root: Element): void {
    const { entries, start } = this;
    replaceContent(
      editor,
      child(root, 'sheets') as Element,
      [...entries.slice(0, start), ...this.copies, ...entries.slice(start)].join(''),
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

  /** The active sheet is named by its position. LibreOffice prints it even where it is hidden. */
  private setActiveSheet(editor: XmlEditor, root: Element): void {
    const { sheets } = this.template;
    const view = child(child(root, 'bookViews'), 'workbookView');
    const old = view?.attributes.activeTab ?? '0';
    const active =
      this.toHide.length > 0 ? sheets.find((sheet) => !this.toHide.includes(sheet)) : sheets[Number(old)];
    const activeTab = active ? String(this.positionOf(active.plan)) : old;
    if (activeTab === old) return;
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

  private positionOf(sheet: RowPlan): number {
    const position = this.template.sheets.findIndex(({ plan }) => plan === sheet);
    return position < this.start ? position : position + this.copies.length;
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
