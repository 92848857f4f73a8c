import { relationshipsPath, resolvePath } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { child } from '../../../ooxml/xml.js';
import { Markup } from '../markup.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { NewParts } from '../../../ooxml/new-parts.js';

/** Matches the type of a relationship to a mail merge's data, such as "…/relationships/mailMergeSource". */
const DATA_SOURCE = /\/(mailMergeSource|mailMergeHeaderSource|recipientData)$/;

export interface SettingChanges {
  /**
   * Removes the link to the template's data source. Word would ask every reader of the letter for it, and show its
   * path.
   */
  dropsDataSource: boolean;
  /** Puts endnotes at the end of each section. Those of all documents would otherwise be at the end of the file. */
  endsNotesBySection: boolean;
}

export function changeSettings(template: OfficeFile, parts: NewParts, changes: SettingChanges): void {
  const settings = template.partOf('settings');
  if (!settings || !(changes.dropsDataSource || changes.endsNotesBySection)) return;
  parts.edit(settings, (editor, root) => {
    const source = child(root, 'mailMerge');
    if (source && changes.dropsDataSource) editor.remove(source);

    const endnotes = child(root, 'endnotePr');
    if (!endnotes?.children.length || !changes.endsNotesBySection) return;
    const start = { start: endnotes.innerStart, end: endnotes.innerStart };
    editor.replace(child(endnotes, 'pos') ?? start, new Markup(root).write('pos', { val: 'sectEnd' }));
  });
  if (changes.dropsDataSource) removeDataSourceParts(template, parts, settings);
}

/** Removes the settings' relationships to the data source, and any part of the file that they lead to. */
function removeDataSourceParts(template: OfficeFile, parts: NewParts, settings: Part): void {
  parts.edit(template.file.find(relationshipsPath(settings.name)), (editor, root) => {
    for (const one of root.children) {
      const { Type = '', Target = '' } = one.attributes;
      if (!DATA_SOURCE.test(Type)) continue;
      editor.remove(one);
      const recipients = template.file.find(resolvePath(settings.name, Target));
      if (recipients) parts.remove(recipients);
    }
  });
}
