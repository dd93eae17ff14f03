import type { ScanFacts } from '#shared/api/scans.ts'
import { checkScanSize, EMPTY_FILE, SCAN_LIMITS } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { SIGNATURE_NAMES, signatureOf } from '../signature.ts'
import { countPdfPages } from './pdf.ts'
import { jpegPages, pngPages, tiffPages, type PageSize } from './pictures.ts'

const NOT_A_SCAN = m(
  'This is {what}. A scan must be a PDF, TIFF, PNG or JPEG file.',
  'To {what}. Skan musi być plikiem PDF, TIFF, PNG albo JPEG.',
)
const UNKNOWN = m('a file of an unknown kind, whatever its name says', 'plik nieznanego rodzaju, niezależnie od nazwy')
const DAMAGED = m(
  'The {format} file is damaged or cut short. Scan the paper again, or ask its sender for another copy.',
  'Plik {format} jest uszkodzony albo niekompletny. Zeskanuj dokument ponownie albo poproś nadawcę o nową kopię.',
)
const TOO_MANY_PAGES = m(
  'The scan has more than {most} pages, which is the limit. Split it into smaller files.',
  'Skan ma ponad {most} stron, a taki jest limit. Podziel go na mniejsze pliki.',
)
const PAGE_TOO_LARGE = m(
  'Page {page} has {width} × {height} pixels; the limit is {most} million. Scan it at a lower resolution.',
  'Strona {page} ma {width} × {height} pikseli, a limit to {most} mln. Zeskanuj ją w niższej rozdzielczości.',
)

const PICTURES = { tiff: tiffPages, png: pngPages, jpeg: jpegPages }

function checked(sizes: readonly PageSize[]): number {
  const most = SCAN_LIMITS.megapixels
  for (const [index, { width, height }] of sizes.entries()) {
    if (width * height > most * 1e6) throw new Problem(PAGE_TOO_LARGE, { page: index + 1, width, height, most })
    if (!(width * height > 0)) throw new RangeError('a page has no size')
  }
  return sizes.length
}

/** Says what a scan is by its content, or throws the {@link Problem} that keeps it out of the venue. */
export async function inspectScan(bytes: Buffer): Promise<ScanFacts> {
  checkScanSize(bytes.length)
  if (bytes.length === 0) throw new Problem(EMPTY_FILE)
  const format = signatureOf(bytes)
  if (format !== 'pdf' && format !== 'tiff' && format !== 'png' && format !== 'jpeg') {
    throw new Problem(NOT_A_SCAN, { what: sentence(format ? SIGNATURE_NAMES[format] : UNKNOWN) })
  }
  let pages = 0
  try {
    pages = format === 'pdf' ? await countPdfPages(bytes) : checked(PICTURES[format](bytes))
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
  if (pages === 0) throw new Problem(DAMAGED, { format: format.toUpperCase() })
  if (pages > SCAN_LIMITS.pages) throw new Problem(TOO_MANY_PAGES, { most: SCAN_LIMITS.pages })
  return { mediaType: format === 'pdf' ? 'application/pdf' : `image/${format}`, pages }
}
