import { CFB } from '@e965/xlsx';

/** As much of SheetJS's reader of compound files and archives as is used here. It comes without types. */
interface ContainerReader {
  read(bytes: Uint8Array, options: { type: 'buffer' }): object;
  find(container: object, path: string): { content: Uint8Array | number[] } | null;
}

/** The record of an .xls workbook after which all others are encrypted. */
const FILE_PASS = 0x2f;
/** A record starts with two bytes for its type, and two for the length of the rest. */
const RECORD_HEADER_SIZE = 4;
/** The record stands second, or third in a workbook that is also protected from writing. */
const RECORDS_TO_SEARCH = 5;

/** Whether a workbook that SheetJS could not read has a password. SheetJS's errors have no code that would say so. */
export function isEncrypted(bytes: Uint8Array): boolean {
  const find = openContainer(bytes);
  if (!find) return hasFilePass(bytes);
  // An .xlsx or .xlsb workbook with a password lies whole in the first stream. An .xls one may have the second.
  if (find('/EncryptedPackage') ?? find('/encryption')) return true;
  const records = find('/Workbook') ?? find('/Book');
  if (records) return hasFilePass(records);
  // An .ods workbook lists its encrypted parts.
  return new TextDecoder().decode(find('/META-INF/manifest.xml')).includes('encryption-data');
}

/** Gives a function from a path to its bytes, or `undefined` for a file that is no container. */
function openContainer(bytes: Uint8Array): ((path: string) => Uint8Array | undefined) | undefined {
  const reader = CFB as ContainerReader;
  try {
    const container = reader.read(bytes, { type: 'buffer' });
    return (path) => {
      const entry = reader.find(container, path);
      return entry ? new Uint8Array(entry.content) : undefined;
    };
  } catch {
    return undefined;
  }
}

function hasFilePass(records: Uint8Array): boolean {
  const view = new DataView(records.buffer, records.byteOffset, records.length);
  let start = 0;
  for (let count = 0; count < RECORDS_TO_SEARCH && start + RECORD_HEADER_SIZE <= records.length; count++) {
    if (view.getUint16(start, true) === FILE_PASS) return true;
    start += RECORD_HEADER_SIZE + view.getUint16(start + 2, true);
  }
  return false;
}
