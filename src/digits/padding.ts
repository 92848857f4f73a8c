import { type INRFormatPart, joinParts, literal, type Writer, writerOf } from './parts.js';
import type { Padding } from './pattern.js';

/** Matches the type of a part that belongs to the number itself, such as "integer". */
const NUMBER_PART_TYPE = /^(integer|decimal|fraction|compact|exponentInteger)$/;

/** The index of the first part of the number itself, and the index after its last. */
export function numberSpan(parts: readonly INRFormatPart[]): [start: number, end: number] {
  const isNumber = parts.map(({ type }) => NUMBER_PART_TYPE.test(type));
  return [isNumber.indexOf(true), isNumber.lastIndexOf(true) + 1];
}

/** Wraps a writer so that it pads its text to the width that a pattern's `*` asks for. */
export function withPadding(writer: Writer, padding: Padding | undefined): Writer {
  if (!padding) return writer;
  return writerOf((value) => {
    const parts = writer.parts(value);
    const [beforeNumber, afterNumber] = numberSpan(parts);
    const index = { start: 0, beforeNumber, afterNumber, end: parts.length }[padding.position];
    const missing = padding.width - Array.from(joinParts(parts)).length;
    if (missing > 0) parts.splice(index, 0, literal(padding.fill.repeat(missing)));
    return parts;
  });
}
