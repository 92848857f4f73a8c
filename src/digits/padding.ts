import { type INRFormatPart, joinParts, literal, type Writer, writerOf } from './parts.js';
import type { Padding } from './pattern.js';

const OF_NUMBER = /^(integer|decimal|fraction|compact|exponentInteger)$/;

/** Where the number starts among the parts, and where it ends. */
export function numberSpan(parts: readonly INRFormatPart[]): [start: number, end: number] {
  const isNumber = parts.map(({ type }) => OF_NUMBER.test(type));
  return [isNumber.indexOf(true), isNumber.lastIndexOf(true) + 1];
}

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
