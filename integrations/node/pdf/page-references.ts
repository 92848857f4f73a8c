// Finds the addresses of the files that an HTML page or a style sheet asks a browser to load.
import { Parser } from 'htmlparser2';

const ADDRESS_ATTRIBUTES = ['src', 'href', 'xlink:href', 'poster', 'data', 'background'];
/** Matches `url(logo.png)` and any text in quotation marks, as after `@import` or in `image-set()`. */
const IN_CSS = /\burl\(\s*([^\s"')][^)]*?)\s*\)|"([^"\n]*)"|'([^'\n]*)'/gi;
/** Matches each address of `logo.png 1x, logo@2x.png 2x`. */
const IN_SOURCE_SET = /(?:^|,)\s*(\S*[^\s,])/g;
/** Matches the `\(` of `logo\(1\).png`. */
const CSS_ESCAPE = /\\(\W)/g;

export function referencesInHtml(html: string): string[] {
  const found: string[] = [];
  let isInStyle = false;
  new Parser({
    onopentag(name, attributes: Partial<Record<string, string>>) {
      isInStyle = name === 'style';
      const { style = '', srcset = '' } = attributes;
      if (name !== 'a') found.push(...ADDRESS_ATTRIBUTES.flatMap((key) => attributes[key] ?? []));
      found.push(
        ...referencesInCss(style),
        ...Array.from(srcset.matchAll(IN_SOURCE_SET), ([, address = '']) => address),
      );
    },
    ontext(text) {
      if (isInStyle) found.push(...referencesInCss(text));
    },
    onclosetag() {
      isInStyle = false;
    },
  }).end(html);
  return found;
}

export function referencesInCss(css: string): string[] {
  return Array.from(css.matchAll(IN_CSS), ([, bare, doubleQuoted, singleQuoted]) => {
    const address = bare ?? doubleQuoted ?? singleQuoted ?? '';
    return address.replace(CSS_ESCAPE, '$1');
  });
}
