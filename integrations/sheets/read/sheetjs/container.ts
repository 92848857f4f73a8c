// A container is a file that holds other files: the compound file of an .xls workbook, or a ZIP archive.
import { CFB } from '@e965/xlsx';

/** The part of SheetJS's container reader that is used here. SheetJS declares no types for it. */
interface ContainerReader {
  read(bytes: Uint8Array, options: { type: 'array' | 'buffer' }): unknown;
  find(container: unknown, path: string): { content: Uint8Array | number[] } | null;
}

export const containerReader = CFB as ContainerReader;

/** An .xls workbook is a series of records. Each starts with two bytes for its type, and two for the length of the rest. */
export const RECORD_HEADER_SIZE = 4;
