import { pick } from './choices.js';
import { mutate } from './mutate.js';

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

/** Matches the `B2` of `r="B2"`, or the `5` of `<v>5</v>`. */
const VALUE = /(?<==")[^"]*|(?<=<[vt]>)[^<]*/g;
/** Matches ` r="B2"`. */
const ATTRIBUTE = / [\w:]+="[^"]*"/g;
/** Matches `<c/>`, or the whole of `<row r="1">…</row>`. */
const ELEMENT =
  /<(\w+)[^<>]*\/>|<(c|row|v|si|xf|cellXfs|numFmts|sheetData|cols|w:\w+)\b[^<>]*(?<!\/)>.*?<\/\2>/g;

/** Makes one edit. Most keep the XML well formed, so that the reading goes on past the parser. */
export function editXml(random, xml) {
  function replaceOne(pattern, replace) {
    const match = pick(random, [...xml.matchAll(pattern)]);
    if (!match) return xml;
    return xml.slice(0, match.index) + replace(match[0]) + xml.slice(match.index + match[0].length);
  }
  const editText = () => mutate(random, [xml], XML_PIECES);
  const changeValue = () => replaceOne(VALUE, () => pick(random, VALUES));
  const dropAttribute = () => replaceOne(ATTRIBUTE, () => '');
  const dropOrDoubleElement = () => replaceOne(ELEMENT, (element) => element.repeat(pick(random, [0, 2])));
  const edit = pick(random, [editText, changeValue, dropAttribute, dropOrDoubleElement]);
  return edit();
}
