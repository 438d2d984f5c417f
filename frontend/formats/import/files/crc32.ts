/** Eight tables of 256: the n-th holds what a byte becomes after n more bytes, so that eight are taken at a step. */
const TABLES = new Int32Array(8 * 256);
for (let entry = 0; entry < TABLES.length; entry++) {
  let crc = TABLES[entry - 256] ?? entry;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLES[entry] = crc;
}

/** The checksum of zip files, which fflate neither checks nor exports. */
export function crc32(bytes: Uint8Array): number {
  const tables = TABLES;
  const look = (table: number, byte: number): number => tables[table * 256 + (byte & 255)] as number;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [crc, at] = [-1, 0];
  for (; at + 8 <= bytes.length; at += 8) {
    const low = crc ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    crc = look(7, low) ^ look(6, low >> 8) ^ look(5, low >> 16) ^ look(4, low >> 24);
    crc ^= look(3, high) ^ look(2, high >> 8) ^ look(1, high >> 16) ^ look(0, high >> 24);
  }
  for (; at < bytes.length; at++) crc = look(0, crc ^ view.getUint8(at)) ^ (crc >>> 8);
  return ~crc >>> 0;
}
