import { mutate, pick } from './mutate.js';

const XML_PIECES = [
  ...'<>/&="AZ.',
  '<c/>',
  '<row/>',
  '<row>',
  '<v>5</v>',
  '<f>A1</f>',
  '<is><t>5</t></is>',
  '<![CDATA[',
  '<!-- -->',
  '<?x?>',
  '&#10;',
  '../',
];
const VALUES = [
  '',
  '0',
  '-1',
  '1.5',
  '999999999',
  '1e400',
  'XFD1048576',
  'A0',
  'B2',
  'A1:ZZZ9',
  's',
  'str',
  'b',
  'e',
  'd',
  'inlineStr',
  'NaN',
  '__proto__',
  '../x',
];

/** Edits that mostly keep the XML well formed, so that the reading goes on past the parser. */
export function editXml(random, xml) {
  const replaceOne = (pattern, replacement) => {
    const match = pick(random, [...xml.matchAll(pattern)]);
    return match
      ? xml.slice(0, match.index) + replacement(match[0]) + xml.slice(match.index + match[0].length)
      : xml;
  };
  return pick(random, [
    () => mutate(random, [xml], XML_PIECES),
    () => replaceOne(/(?<==")[^"]*|(?<=<[vt]>)[^<]*/g, () => pick(random, VALUES)),
    () => replaceOne(/ [\w:]+="[^"]*"/g, () => ''),
    () =>
      replaceOne(
        /<(\w+)[^<>]*\/>|<(c|row|v|si|xf|cellXfs|numFmts|sheetData|cols|w:\w+)\b[^<>]*(?<!\/)>.*?<\/\2>/g,
        (element) => element.repeat(pick(random, [0, 2])),
      ),
  ])();
}
