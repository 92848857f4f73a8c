import { crc32, inflateRawSync } from 'node:zlib';
import { expect } from 'vitest';

const HAS_DESCRIPTOR = 8;

/** Checks an archive as the strictest readers do: both headers of each entry agree, and hold the truth. */
export function expectSoundZip(bytes) {
  const zip = Buffer.from(bytes);
  const end = zip.length - 22;
  expect(zip.toString('latin1', end, end + 4)).toBe('PK\x05\x06');
  const directoryStart = zip.readUInt32LE(end + 16);
  let [central, local] = [directoryStart, 0];
  for (let count = zip.readUInt16LE(end + 10); count > 0; count--) {
    const nameLength = zip.readUInt16LE(central + 28);
    expect(zip.readUInt32LE(central + 42)).toBe(local);
    expect(zip.subarray(local + 4, local + 30)).toEqual(zip.subarray(central + 6, central + 32));
    expect(zip.subarray(local + 30, local + 30 + nameLength)).toEqual(
      zip.subarray(central + 46, central + 46 + nameLength),
    );
    expect(zip.readUInt16LE(local + 6) & HAS_DESCRIPTOR).toBe(0);
    const start = local + 30 + nameLength;
    const packed = zip.subarray(start, start + zip.readUInt32LE(local + 18));
    const content = zip.readUInt16LE(local + 8) === 0 ? packed : inflateRawSync(packed);
    expect([crc32(content), content.length]).toEqual([14, 22].map((at) => zip.readUInt32LE(local + at)));
    [central, local] = [central + 46 + nameLength, start + packed.length];
  }
  expect([local, central]).toEqual([directoryStart, end]);
}
