import { expect, test } from 'vitest'
import { inspectScan } from '#main/files/scans/inspect.ts'
import { fixture, zip } from './making.ts'

function pdf(pages: number, trailer = '') {
  const kids = Array.from({ length: pages }, (_, page) => page + 3)
  return Buffer.from(
    `%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Count ${pages}/Kids[${kids.map((kid) => `${kid} 0 R`).join(' ')}]>> endobj\n` +
      kids.map((kid) => `${kid} 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]>> endobj\n`).join('') +
      `trailer <</Root 1 0 R${trailer}>>\n%%EOF`,
  )
}

/** Big-endian, each page a directory of width, height and strip. The last one points at `end`. */
function tiff(pages: number, { side = 8, end = 0 } = {}) {
  const bytes = Buffer.alloc(8 + 42 * pages)
  bytes.write('4d4d002a00000008', 'hex')
  for (let page = 0, at = 8; page < pages; page++, at += 42) {
    bytes.writeUInt16BE(3, at)
    for (const [index, [tag, value]] of [
      [256, side],
      [257, side],
      [273, 0],
    ].entries()) {
      for (const [place, word] of [tag!, 3, 0, 1, value!].entries())
        bytes.writeUInt16BE(word, at + 2 + 12 * index + 2 * place)
    }
    bytes.writeUInt32BE(page === pages - 1 ? end : at + 42, at + 38)
  }
  return bytes
}

test.each([
  ['fax.pdf', 'application/pdf', 2],
  ['fax.tif', 'image/tiff', 3],
  ['form.png', 'image/png', 1],
  ['form.jpg', 'image/jpeg', 1],
])('%s is known by its content, and refused if cut short', async (name, mediaType, pages) => {
  const bytes = fixture(name)
  expect(await inspectScan(bytes)).toEqual({ mediaType, pages })
  await expect(inspectScan(bytes.subarray(0, bytes.length * 0.6))).rejects.toThrow('damaged or cut short')
})

test('100 pages are taken and 101 are not', async () => {
  for (const make of [pdf, tiff]) {
    expect(await inspectScan(make(100))).toMatchObject({ pages: 100 })
    await expect(inspectScan(make(101))).rejects.toThrow('more than 100 pages')
  }
})

const ENCRYPTED = `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${'11'.repeat(32)}>/U<${'22'.repeat(32)}>>>`

test.each([
  ['50 MB', Buffer.concat([pdf(1), Buffer.alloc(50e6)])],
  ['30000 × 30000 pixels', tiff(1, { side: 30_000 })],
  ['damaged', tiff(2, { end: 8 })],
  ['password', pdf(1, ENCRYPTED)],
  ['ZIP archive', zip({ a: 'a' })],
  ['unknown kind', Buffer.from('<svg onload="alert(1)"/>')],
  ['empty', Buffer.alloc(0)],
])('a refusal says “%s”', async (cause, bytes) => {
  await expect(inspectScan(bytes)).rejects.toThrow(cause)
})
