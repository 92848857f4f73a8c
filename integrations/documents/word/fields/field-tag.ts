import { escapeXml } from '../../../ooxml/xml.js';
import type { Compiler } from '../../compile.js';
import { inBrackets, slipIn, type Tag } from '../../tags/tag.js';
import { withoutForbidden } from '../runs.js';
import { columnOfField } from './instruction.js';
import type { MarkedField } from './mark-fields.js';
import { findUnknownForm, showField } from './switches.js';

const SAYS_RUPEES = /\brupees\b|रुपये|रुपए/i;

/** The tag that fills a merge field. `paragraph` is the text around it. */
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
  const column = columnOfField(name, names.all);
  // A program's data may have objects within it, as in «customer.name».
  const steps =
    column === undefined && names.find(name.split('.')[0] ?? '') ? name.split('.') : [column ?? name];
  const setting = { defaults, notes, saysRupees: SAYS_RUPEES.test(paragraph) };
  return {
    written,
    place,
    source: `{{./${steps.map(inBrackets).join('.')}}}`,
    show: (value) => showField(value, instruction, setting),
    write: inCode && ((text) => toCode(text, inCode.isQuoted)),
  };
}

/** A value in the code of an IF field, which its own quotation marks must not end. */
function toCode(text: string, isQuoted: boolean): string {
  const safe = withoutForbidden(text).replace(/["“”]/g, "'").replace(/\\/g, '\\\\').replace(/\s/g, ' ');
  const isNumber = /^-?[\d,.]+$/.test(safe);
  return escapeXml(isQuoted || isNumber ? safe : `"${safe}"`);
}
