import { renderAsync } from 'docx-preview';

const ACTIVE = 'script, link, meta, base, iframe, frame, object, embed, audio, video, source';
const ADDRESSES = ['src', 'srcset', 'href', 'xlink:href', 'background', 'poster', 'action', 'ping'];

/** A letter as HTML that asks for nothing. The frame's sandbox and the page's policy stand behind this. */
export async function toHtml(letter: string | Uint8Array): Promise<string> {
  // The browser reports a handler as a breach of the policy as soon as it parses one.
  const source =
    typeof letter === 'string'
      ? letter.replace(/<[^<>]*>/g, (tag) => tag.replace(/\s(?=on\w+\s*=)/gi, ' data-'))
      : '';
  const page = new DOMParser().parseFromString(source, 'text/html');
  if (typeof letter !== 'string')
    await renderAsync(letter, page.body, page.head, {
      useBase64URL: true,
      renderAltChunks: false,
      inWrapper: false,
      ignoreWidth: true,
      ignoreHeight: true,
    });
  for (const element of page.querySelectorAll(ACTIVE)) element.remove();
  for (const element of page.querySelectorAll('*'))
    for (const { name, value } of [...element.attributes])
      if (name.startsWith('on') || (ADDRESSES.includes(name) && !value.startsWith('data:image/')))
        element.removeAttribute(name);
  page.documentElement.lang ||= 'en';
  const html = page.documentElement.outerHTML.replace(/@import[^;<]*;?|url\((?!["']?data:)[^)<]*\)/gi, '');
  return `<!doctype html><style>body { margin: 1.5rem; font-family: sans-serif }</style>${html}`;
}
