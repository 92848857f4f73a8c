import { fault } from '../../../src/errors.js';
import { pack } from '../../ooxml/pack.js';
import { readWholePart } from '../../ooxml/part-text.js';
import { listParts, type Part, verify } from '../../ooxml/unpack.js';
import { outline } from '../../ooxml/xml.js';
import { type Compile, MAX_TEXT_SIZE } from '../compile.js';
import type { Context } from '../contexts.js';
import { compileStory } from './story.js';

/** The content types of the parts that hold text. */
const STORY = /wordprocessingml\.(document\.main|header|footer|footnotes|endnotes|comments)\+xml$/;

/** Gives a function that fills the document at once, and packs it when its bytes are asked for. */
export function compileWord(
  bytes: Uint8Array,
  compile: Compile,
): (context: Context) => AsyncIterable<Uint8Array> {
  const parts = listParts(bytes);
  parts.forEach(verify);
  const stories = findStories(parts);
  if (stories.reduce((sum, { size }) => sum + size, 0) > MAX_TEXT_SIZE)
    throw fault('too-large', "The document's text unpacks to over 16 MiB. Split it.");
  const fills = new Map(stories.map((part) => [part, compileStory(readWholePart(part), part.name, compile)]));
  return (context) =>
    pack(
      parts.map((part) => {
        const xml = fills
          .get(part)?.(context)
          .replace(/^(<\?xml[^>]*encoding=["'])utf-16/i, '$1UTF-8');
        return xml === undefined ? part : { name: part.name, text: () => [xml] };
      }),
    );
}

function findStories(parts: Part[]): Part[] {
  const named = (name = ''): Part | undefined =>
    parts.find((part) => `/${part.name}`.toLowerCase() === name.toLowerCase());
  const types = named('/[Content_Types].xml');
  const stories = (types ? outline(readWholePart(types), types.name).children : [])
    .filter(({ attributes }) => STORY.test(attributes.ContentType ?? ''))
    // The Open XML SDK declares the body by its extension alone.
    .map(({ attributes: { PartName = '/word/document.xml', ContentType = '' } }) => ({
      part: named(PartName),
      isBody: ContentType.includes('.main'),
    }));
  if (!stories.some(({ part, isBody }) => part && isBody))
    throw fault('unsupported-file', 'The file is an archive, but no Word document. Save it as .docx.');
  return stories.flatMap(({ part }) => part ?? []);
}
