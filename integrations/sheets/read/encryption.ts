import { containerReader, RECORD_HEADER_SIZE } from './sheetjs/container.js';

/** The type of the FilePass record. In an .xls workbook, all records after it are encrypted. */
const FILE_PASS = 0x2f;
/** The FilePass record comes second, or third in a workbook that is also write-protected. */
const RECORDS_TO_SEARCH = 5;

/** Whether a workbook that SheetJS could not read has a password. SheetJS's errors have no code that would say so. */
export function isEncrypted(bytes: Uint8Array): boolean {
  const find = openContainer(bytes);
  if (!find) return hasFilePass(bytes);
  // An encrypted .xlsx or .xlsb workbook is stored whole in "EncryptedPackage". An .xls one may have "encryption".
  if (find('/EncryptedPackage') ?? find('/encryption')) return true;
  const records = find('/Workbook') ?? find('/Book');
  if (records) return hasFilePass(records);
  // An .ods workbook lists its encrypted parts.
  return new TextDecoder().decode(find('/META-INF/manifest.xml')).includes('encryption-data');
}

/** Gives a function from a path to its bytes, or `undefined` for a file that is no container. */
function openContainer(bytes: Uint8Array): ((path: string) => Uint8Array | undefined) | undefined {
  try {
    const container = containerReader.read(bytes, { type: 'buffer' });
    return (path) => {
      const entry = containerReader.find(container, path);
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
