import { escapeXml } from '../../../ooxml/xml.js';
import type { Compiler } from '../../compile.js';
import type { Names } from '../../tags/names.js';
import { inBrackets, slipIn, type Tag } from '../../tags/tag.js';
import { withoutForbidden } from '../runs.js';
import { columnOfField } from './instruction.js';
import type { MarkedField } from './mark-fields.js';
import { findUnknownForm, showField } from './switches.js';

/** Matches "Rupees", in English or Hindi. */
const SAYS_RUPEES = /\brupees\b|रुपये|रुपए/i;

/** Makes the tag that fills a merge field. `paragraph` is the text of the field's paragraph. */
export function toFieldTag(
  { instruction, inCode }: MarkedField,
  place: string,
  paragraph: string,
  compiler: Compiler,
): Tag {
  const { name } = instruction;
  const { names, defaults, notes } = compiler;
  const written = `«${name}»`;
  const form = findUnknownForm(instruction);
  if (form !== undefined)
    throw slipIn(
      { written, place },
      `the switch \\* ${form} is not supported. Take it out of the field, which Alt+F9 shows.`,
    );

  const steps = pathOfField(name, names);
  const setting = { defaults, notes, saysRupees: SAYS_RUPEES.test(paragraph) };
  return {
    written,
    place,
    source: `{{./${steps.map(inBrackets).join('.')}}}`,
    show: (value) => showField(value, instruction, setting),
    write: inCode && ((text) => toCode(text, inCode.isQuoted)),
  };
}

/**
 * The steps of the path to a field's value. There are several where a program's data is nested, as in «customer.name».
 */
function pathOfField(name: string, names: Names): string[] {
  const column = columnOfField(name, names.all);
  if (column !== undefined) return [column];
  const steps = name.split('.');
  return names.find(steps[0] ?? '') ? steps : [name];
}

/**
 * Writes a value into the code of a field such as IF. Its own quotation marks must not end the string, and text gets
 * quotation marks unless the template has them already.
 */
function toCode(text: string, isQuoted: boolean): string {
  const safe = withoutForbidden(text).replace(/["“”]/g, "'").replace(/\\/g, '\\\\').replace(/\s/g, ' ');
  const isNumber = /^-?[\d,.]+$/.test(safe);
  return escapeXml(isQuoted || isNumber ? safe : `"${safe}"`);
}
