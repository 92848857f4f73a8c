// An .ods file stores each section of a number format such as `0.00" Dr";0.00" Cr";0.00;@` as a style of its own. The
// style of the last section refers to the others by `<style:map>` elements, each with a condition.
//
// SheetJS follows a map only if its condition is `value()>=0`, and then puts that section in front of those it has.
// Any other format would keep only its last section, and lose its Dr and Cr, or show a date as a plain number.

/** Matches `<number:date-style style:name="N5">…</number:date-style>`. It captures the kind, the attributes and the content. */
const NUMBER_STYLE = /<number:(\w+-style)(\s[^<>]*[^/<>])>(.{0,5000}?)<\/number:\1>/gs;
/** Matches `<style:map style:condition="value()&gt;0" style:apply-style-name="N5P0"/>`. */
const STYLE_MAP = /<style:map\s[^<>]*\/>/g;
const MAPPED_NAME = /\sstyle:apply-style-name="([^"]*)"/;
/** Matches a condition on the sign alone, such as `value()&lt;0"`. */
const SIGN_CONDITION = /value\(\)(&[gl]t;|>)?=?0"/;
/** Matches the padding of an accounting format. SheetJS would make a code of it that pads the cell with "#" or "0". */
const FILL = /<number:fill-character>[^<]*<\/number:fill-character>/g;
/** Matches the `??` of an accounting format's `"-"??`, which pads the dash of a zero. SheetJS would write "-00". */
const BLANKS_AFTER_DASH =
  /(?<=-<\/number:text>)<number:number [^<>]*digits="2" loext:max-blank-integer-digits="2"\/>/g;

/** Rewrites the number formats in the XML of an .ods workbook, so that SheetJS reads all of their sections. */
export function withAllSections(xml: string): string {
  return xml.replace(FILL, '').replace(BLANKS_AFTER_DASH, '').replace(NUMBER_STYLE, withMapsThatAreFollowed);
}

function withMapsThatAreFollowed(style: string, kind: string, attributes: string, content: string): string {
  const maps = content.match(STYLE_MAP);
  if (!maps) return style;

  const sections = maps.map((map) => MAPPED_NAME.exec(map)?.[1] ?? '');
  const ownSection = content.replace(STYLE_MAP, '');
  const isBySign = maps.every((map) => SIGN_CONDITION.test(map));
  // Sections for ranges of size, as in a format for lakhs, are not kept. The last one for numbers stands for them all.
  const lastForNumbers = kind === 'text-style' ? sections.slice(-1) : [];
  const kept = isBySign ? sections : lastForNumbers;
  return `<number:${kind}${attributes}>${ownSection}${kept.reverse().map(toMap).join('')}</number:${kind}>`;
}

function toMap(name: string): string {
  return `<style:map style:condition="value()&gt;=0" style:apply-style-name="${name}"/>`;
}
