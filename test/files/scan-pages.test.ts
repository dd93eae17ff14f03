import { readdirSync } from 'node:fs'
import { CompressionMethod, MagickFormat, MagickImage } from '@imagemagick/magick-wasm'
import { beforeAll, expect, test } from 'vitest'
import { startEngines } from '#main/files/scans/engines.ts'
import { inspectScan } from '#main/files/scans/inspect.ts'
import { pageFile } from '#main/files/scans/page-file.ts'
import { readPages } from '#main/files/scans/read-pages.ts'
import { splitScan } from '#main/files/scans/split.ts'
import { pictureOf, readPage } from '#shared/pictures/decode.ts'
import { fixture, fixturePath } from './making.ts'

beforeAll(startEngines)

/** The page's shape, and how dark each cell of a 12 × 24 grid is, from 0 to 1. */
function look(bytes: Uint8Array, mediaType: string, page = 1) {
  const image = readPage(bytes, mediaType, page)
  const { width, height, data, aspect } = pictureOf(image)
  image.dispose()
  const cells = Array.from({ length: 12 * 24 }, () => 0)
  for (let y = 0; y < height; y++) {
    const row = 12 * Math.floor((24 * y) / height)
    for (let x = 0; x < width; x++) cells[row + Math.floor((12 * x) / width)]! += 255 - data[4 * (y * width + x)]!
  }
  return { aspect, cells: cells.map((sum) => (sum * cells.length) / (255 * width * height)) }
}

type Look = ReturnType<typeof look>
const difference = (a: Look, b: Look) => Math.max(...a.cells.map((cell, at) => Math.abs(cell - b.cells[at]!)))

let upright: Look | undefined

test.each(readdirSync(fixturePath('scans')))(
  '%s is taken and drawn upright, and so is its page’s own file',
  async (name) => {
    upright ??= look(fixture('scans/standard-resolution.png'), 'image/png')
    const bytes = fixture(`scans/${name}`)
    const { mediaType } = await inspectScan(bytes)
    const image = readPage(bytes, mediaType, 1)
    const own = pageFile(image)
    image.dispose()
    for (const drawn of [look(bytes, mediaType), look(own.bytes, own.mediaType)]) {
      expect(drawn.aspect).toBeCloseTo(1.36, 1)
      expect(Math.max(...drawn.cells)).toBeGreaterThan(0.1)
      expect(difference(drawn, upright)).toBeLessThan(0.05)
    }
  },
)

/** A page in a fax coding, with a few of its bytes spoilt. */
function noisy(compression: CompressionMethod): Buffer {
  const image = readPage(fixture('scans/g4-zero-run.tif'), 'image/tiff', 1)
  image.settings.compression = compression
  const bytes = image.write(MagickFormat.Tiff, (data) => Buffer.from(data))
  image.dispose()
  for (let slip = 1; slip <= 12; slip++)
    bytes.writeUInt16BE(0x0040 + 0x0101 * slip, Math.floor((bytes.length * slip) / 16))
  return bytes
}

test('a fax with a few lines lost to noise is shown, and a page that breaks off is refused by its number', async () => {
  const bytes = noisy(CompressionMethod.Fax)
  expect(() => MagickImage.create(bytes)).toThrow('Fax3Decode')
  expect(difference(look(bytes, 'image/tiff'), look(fixture('scans/g4-zero-run.tif'), 'image/tiff'))).toBeLessThan(0.05)
  const reading = Array.fromAsync(readPages({ bytes: noisy(CompressionMethod.Group4), wanted: 'codes' }))
  await expect(reading).rejects.toThrow('Page 1 of the scan is damaged')
})

test('ImageMagick is allowed only the formats of a scan', () => {
  const gif = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64')
  expect(() => MagickImage.create(gif)).toThrow(/NotAuthorized|policy/)
})

test('a pile is split into files of one page each, exactly, and the same each time', async () => {
  const bytes = fixture('fax.tif')
  const { pages } = await splitScan(bytes)
  expect(pages.map(({ code }) => code)).toEqual([null, null, null])
  for (const [index, page] of pages.entries()) {
    expect(await inspectScan(Buffer.from(page.bytes))).toEqual({ mediaType: 'image/tiff', pages: 1 })
    expect(look(page.bytes, page.mediaType)).toEqual(look(bytes, 'image/tiff', index + 1))
  }
  expect(pageFile(readPage(bytes, 'image/tiff', 2)).bytes).toEqual(pages[1]!.bytes)
})

test('a page that takes too long ends the worker, and is refused with that cause', async () => {
  await expect(splitScan(fixture('fax.tif'), { longestPageMs: 0 })).rejects.toThrow(
    'page 1 of the scan took too much time',
  )
})
