import { relationshipsPath, resolvePath } from '../../../ooxml/relationships.js';
import { child } from '../../../ooxml/xml.js';
import { Markup } from '../markup.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { NewParts } from '../../../ooxml/new-parts.js';

const DATA_SOURCE = /\/(mailMergeSource|mailMergeHeaderSource|recipientData)$/;

export interface SettingChanges {
  /** Word would ask every reader of a merged letter for the template's data source, and name its path. */
  dropsDataSource: boolean;
  /** The endnotes of all documents would otherwise stand at the end of their file. */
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
  if (!changes.dropsDataSource) return;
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
