// Letters with Word's own merge fields, whose printed text is known.
import assert from 'node:assert/strict';
import { renderDocument } from 'inr-format/documents';
import { code, field, partOf, text, wordFile } from '../support/word.js';
import { wordFaults } from '../support/word-faults.js';
import { parseXml, within } from '../support/xml-tree.js';
import { between, chance, listOf, pick } from './choices.js';
import {
  percentOf,
  randomPaise,
  spellWhole,
  toDecimal,
  toEnglish,
  toFigures,
  toIndian,
  toRupees,
  toUngrouped,
} from './paise.js';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const NAMES = [
  'sample mills',
  'Model & Sons <Pune>',
  '{{inr Amount}}',
  '</w:t><w:injected/>',
  '000123',
  'शर्मा जी',
];

const twoDigits = (number) => String(number).padStart(2, '0');
const toWholeRupees = (paise) => percentOf(paise, 1).toLocaleString('en-IN');

/** Each table has a field's switches, and what they print. */
const AMOUNT_SWITCHES = {
  '\\# "₹#,##0.00"': toFigures,
  '\\# #,##0.00': toIndian,
  '\\# ,0.00': toIndian,
  '\\# 0.00': toUngrouped,
  '\\# "#,##0"': toWholeRupees,
  '\\# "#,##0.00;(#,##0.00)"': (paise) => (paise < 0 ? `(${toIndian(-paise)})` : toIndian(paise)),
  '\\# "#,##0.00/-" \\b "Rs. "': (paise) => `Rs. ${toIndian(paise)}/-`,
  '\\* DollarText': toEnglish,
  '\\* DollarText \\* Upper': (paise) => toEnglish(paise).toUpperCase(),
  '\\* DollarText \\f " Only"': (paise) => `${toEnglish(paise)} Only`,
};
const COUNT_SWITCHES = {
  '\\* Arabic': String,
  '\\* CardText': spellWhole,
  '\\* CardText \\* Lower': (count) => spellWhole(count).toLowerCase(),
};
const DATE_SWITCHES = {
  '\\@ "d MMMM yyyy"': ({ day, month, year }) => `${day} ${MONTHS[month - 1]} ${year}`,
  '\\@ dd/MM/yyyy': ({ day, month, year }) => `${twoDigits(day)}/${twoDigits(month)}/${year}`,
  '\\@ "MMM d, yy"': ({ day, month, year }) => `${MONTHS[month - 1].slice(0, 3)} ${day}, ${year % 100}`,
};
const NAME_SWITCHES = {
  '': (name) => name,
  '\\* Upper': (name) => name.toUpperCase(),
  '\\* Lower': (name) => name.toLowerCase(),
};

/** Each gives the `truth` of a field, the `value` that stands for it in the data, and its table of `switches`. */
const FIELD_KINDS = [
  function amount(random) {
    const paise = randomPaise(random, 3, 13) * pick(random, [1, 1, 1, -1]);
    const write = pick(random, [toRupees, toDecimal, toIndian, toFigures]);
    return { truth: paise, value: write(paise), switches: AMOUNT_SWITCHES };
  },
  function count(random) {
    const number = between(random, 0, 10 ** between(random, 1, 8));
    return { truth: number, value: number, switches: COUNT_SWITCHES };
  },
  function date(random) {
    const day = between(random, 1, 28);
    const month = between(random, 1, 12);
    const year = between(random, 2010, 2040);
    const value = pick(random, [`${day}/${month}/${year}`, `${year}-${twoDigits(month)}-${twoDigits(day)}`]);
    return { truth: { day, month, year }, value, switches: DATE_SWITCHES };
  },
  function name(random) {
    const value = pick(random, NAMES);
    return { truth: value, value, switches: NAME_SWITCHES };
  },
];

function simpleField(instruction) {
  const attribute = instruction.replaceAll('"', '&quot;');
  return `<w:fldSimple w:instr="${attribute}">${text('«old»')}</w:fldSimple>`;
}

/** Word may cut a field's code into runs at any letter, and put its own marks between them. */
function complexField(random, instruction) {
  let runs = '';
  let start = 0;
  while (start < instruction.length) {
    const end = start + between(random, 1, 25);
    runs += code(instruction.slice(start, end));
    if (chance(random, 0.1)) runs += '<w:proofErr w:type="spellStart"/>';
    start = end;
  }
  const oldResult = pick(random, [text('«old»'), text('«o', '<w:b/>') + text('ld»'), '']);
  return field(runs, oldResult);
}

/** Adds a field's value to `data`, and gives the field's XML and the text that it must print. */
function addField(random, data) {
  const { truth, value, switches } = pick(random, FIELD_KINDS)(random);
  const [chosenSwitches, print] = pick(random, Object.entries(switches));
  const column = `Column ${Object.keys(data).length + 1}`;
  data[column] = value;

  const name = pick(random, [`"${column}"`, column.replace(' ', '_')]);
  const formatting = pick(random, ['', '\\* MERGEFORMAT ']);
  const instruction = ` MERGEFIELD ${name} ${chosenSwitches} ${formatting}`;
  const xml = chance(random, 0.3) ? simpleField(instruction) : complexField(random, instruction);
  return { xml, printed: print(truth) };
}

function addParagraph(random, data) {
  let xml = '';
  let printed = '';
  for (let count = between(random, 1, 4); count > 0; count--) {
    const before = pick(random, ['', 'Pay ', ', and ']);
    const added = addField(random, data);
    xml += text(before) + added.xml;
    printed += before + added.printed;
  }
  return { xml: `<w:p>${xml}</w:p>`, printed };
}

function paragraphsOf(docx, part) {
  const named = (node, wanted) => within(node).filter(({ name }) => name === wanted);
  return named(parseXml(partOf(docx, part)), 'w:p').map((paragraph) =>
    named(paragraph, 'w:t')
      .map((node) => node.text)
      .join(''),
  );
}

export const mergeFields = {
  shareOfRuns: 0.25,
  isAlwaysValid: true,
  input(random) {
    const data = {};
    const body = listOf(between(random, 1, 4), () => addParagraph(random, data));
    const footer = addParagraph(random, data);
    return JSON.stringify({ data, body, footer });
  },
  async run(json) {
    const { data, body, footer } = JSON.parse(json);
    const template = wordFile(body.map(({ xml }) => xml).join(''), { footer1: footer.xml });
    const letter = await renderDocument(template, data, { strict: true });
    assert.deepEqual(
      paragraphsOf(letter, 'document'),
      body.map(({ printed }) => printed),
    );
    assert.deepEqual(paragraphsOf(letter, 'footer1'), [footer.printed]);
    assert.doesNotMatch(partOf(letter), /w:fldChar|w:fldSimple|w:instrText/);
    assert.deepEqual(wordFaults(letter), []);
  },
};
