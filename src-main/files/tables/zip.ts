import { crc32, inflateRawSync } from 'node:zlib'
import { MEGABYTE, TABLE_LIMITS } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

export const DAMAGED = m(
  'The workbook is damaged or cut short. Save it again, or ask its sender for another copy.',
  'Skoroszyt jest uszkodzony albo niekompletny. Zapisz go ponownie albo poproś nadawcę o nową kopię.',
)
const UNPACKS_TOO_LARGE = m(
  'The workbook unpacks to more than {most} MB, which is the limit. Save the table alone, as CSV.',
  'Skoroszyt po rozpakowaniu ma ponad {most} MB, a taki jest limit. Zapisz samą tabelę jako CSV.',
)

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1')
const DIRECTORY_ENTRY = 0x02014b50
const IN_ZIP64 = 0xffffffff
const STORED = 0

interface Entry {
  method: number
  checksum: number
  size: number
  packedSize: number
  offset: number
}

/** Streaming writers keep even small sizes in the ZIP64 field, in this order. */
function widen(entry: Entry, extra: Buffer): Entry {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue
    const wide = (['size', 'packedSize', 'offset'] as const).filter((field) => entry[field] === IN_ZIP64)
    for (const [index, field] of wide.entries()) entry[field] = Number(extra.readBigUInt64LE(at + 4 + 8 * index))
  }
  return entry
}

function directoryOf(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY)
  if (end < 0) throw new RangeError('no directory')
  let at = zip.readUInt32LE(end + 16)
  if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48))
  const entries = new Map<string, Entry>()
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
    const entry = {
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    }
    entries.set(keyOf(zip.toString('utf8', at + 46, nameEnd)), widen(entry, zip.subarray(nameEnd, extraEnd)))
    at = extraEnd + zip.readUInt16LE(at + 32)
  }
  return entries
}

const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()

function unpack(zip: Buffer, { method, checksum, size, packedSize, offset }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28)
  const packed = zip.subarray(start, start + packedSize)
  // The declared size has passed the limit, so an entry that lies about it is stopped there.
  const bytes =
    method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size || 1, chunkSize: Math.max(size, 64) })
  if (bytes.length !== size || crc32(bytes) !== checksum) throw new RangeError('wrong size or checksum')
  return bytes
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (cause) {
    throw new Problem(DAMAGED, {}, { cause })
  }
}

/** A ZIP archive whose parts are unpacked on demand, all of them together within the limit. */
export class Zip {
  readonly #bytes: Buffer
  readonly #entries: Map<string, Entry>
  #unpacked = 0

  constructor(bytes: Buffer) {
    this.#bytes = bytes
    this.#entries = orDamaged(() => directoryOf(bytes))
  }

  has(name: string): boolean {
    return this.#entries.has(keyOf(name))
  }

  read(name: string): Buffer {
    const entry = this.#entries.get(keyOf(name))
    if (!entry) throw new Problem(DAMAGED)
    const most = TABLE_LIMITS.unpackedMegabytes
    this.#unpacked += entry.size
    if (this.#unpacked > most * MEGABYTE) throw new Problem(UNPACKS_TOO_LARGE, { most })
    return orDamaged(() => unpack(this.#bytes, entry))
  }
}
