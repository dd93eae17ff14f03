import { SCAN_LIMITS } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

// These read a picture's structure without decoding it. One that is damaged gives no pages, or a RangeError.

export interface PageSize {
  width: number
  height: number
}

const OTHER_COMPRESSION = m(
  'The TIFF uses a compression that the desk cannot show (number {compression}). Save it as PDF or PNG.',
  'Plik TIFF ma kompresję, której pulpit nie wyświetli (numer {compression}). Zapisz go jako PDF albo PNG.',
)

export function pngPages(bytes: Buffer): PageSize[] {
  let hasData = false
  for (let at = 8; ; at += 12 + bytes.readUInt32BE(at)) {
    const chunk = bytes.toString('latin1', at + 4, at + 8)
    hasData ||= chunk === 'IDAT'
    if (chunk === 'IEND') return hasData ? [{ width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) }] : []
  }
}

const START_OF_SCAN = 0xda
const END_OF_IMAGE = Buffer.from([0xff, 0xd9])
const isStartOfFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)

export function jpegPages(bytes: Buffer): PageSize[] {
  let size: PageSize | undefined
  for (let at = 2; bytes.readUInt8(at) === 0xff;) {
    const marker = bytes.readUInt8(at + 1)
    if (marker === START_OF_SCAN) return size && bytes.includes(END_OF_IMAGE, at) ? [size] : []
    if (isStartOfFrame(marker)) size = { height: bytes.readUInt16BE(at + 5), width: bytes.readUInt16BE(at + 7) }
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2)
  }
  return []
}

type TiffPage = PageSize & { dataEnd: number }

const TAG = { width: 256, height: 257, compression: 259, strips: 273, stripBytes: 279, tiles: 324, tileBytes: 325 }
const SHORT = 3
/** None, the three fax codings, LZW, old and new JPEG, Deflate and PackBits. */
const SHOWN_COMPRESSIONS = new Set([1, 2, 3, 4, 5, 6, 7, 8, 32_773, 32_946])

/** Stops one page past the limit. */
export function tiffPages(bytes: Buffer): TiffPage[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const little = bytes[0] === 0x49
  const short = (at: number): number => view.getUint16(at, little)
  const long = (at: number): number => view.getUint32(at, little)
  /** A tag's values stand in its entry if they fit, and elsewhere if they do not. */
  const lastValue = (entry: number): number => {
    const [size, count] = [short(entry + 2) === SHORT ? 2 : 4, long(entry + 4)]
    const at = (size * count <= 4 ? entry + 8 : long(entry + 8)) + size * (count - 1)
    return size === 2 ? short(at) : long(at)
  }

  const pages: TiffPage[] = []
  const seen = new Set<number>()
  for (let directory = long(4); directory !== 0 && pages.length <= SCAN_LIMITS.pages;) {
    if (seen.has(directory)) return []
    seen.add(directory)
    const entries = Array.from({ length: short(directory) }, (_, index) => directory + 2 + 12 * index)
    const valueOf = (tag: number): number | undefined => {
      const entry = entries.find((at) => short(at) === tag)
      return entry === undefined ? undefined : lastValue(entry)
    }
    const compression = valueOf(TAG.compression) ?? 1
    if (!SHOWN_COMPRESSIONS.has(compression)) throw new Problem(OTHER_COMPRESSION, { compression })
    const start = valueOf(TAG.strips) ?? valueOf(TAG.tiles) ?? Infinity
    const dataEnd = start + (valueOf(TAG.stripBytes) ?? valueOf(TAG.tileBytes) ?? 0)
    if (dataEnd > bytes.length) return []
    pages.push({ width: valueOf(TAG.width) ?? 0, height: valueOf(TAG.height) ?? 0, dataEnd })
    directory = long(directory + 2 + 12 * entries.length)
  }
  return pages
}
