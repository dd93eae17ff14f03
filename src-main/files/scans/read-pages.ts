import type { IMagickImage } from '@imagemagick/magick-wasm'
import { readPage } from '#shared/pictures/decode.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { startEngines } from './engines.ts'
import { findCode } from './find-code.ts'
import { inspectScan } from './inspect.ts'
import { pageFile } from './page-file.ts'
import type { PageJob, PageNews } from './split.ts'

const DAMAGED_PAGE = m(
  'Page {page} of the scan is damaged. Scan the paper again, or ask its sender for another copy.',
  'Strona {page} skanu jest uszkodzona. Zeskanuj dokument ponownie albo poproś nadawcę o nową kopię.',
)

/** The work of `pages.worker.ts`: first what the file is, then each page. */
export async function* readPages({ bytes, wanted }: PageJob): AsyncGenerator<PageNews> {
  const facts = await inspectScan(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  yield { facts }
  await startEngines()
  const { mediaType, pages } = facts
  const draw =
    mediaType === 'application/pdf'
      ? await (await import('./pdf-pages.ts')).openPdf(bytes)
      : (page: number): IMagickImage => readPage(bytes, mediaType, page)

  for (let page = 1; page <= pages; page++) {
    let image: IMagickImage
    try {
      image = draw(page)
    } catch (cause) {
      throw new Problem(DAMAGED_PAGE, { page }, { cause })
    }
    const { text: code = null, turns = 0 } = (await findCode(image)) ?? {}
    const file = wanted === 'codes' ? null : pages === 1 && turns === 0 ? { bytes, mediaType } : pageFile(image, turns)
    image.dispose()
    yield { code, file }
  }
}
