import { init } from '@embedpdf/pdfium'
import { MagickFormat, MagickImage, MagickReadSettings, type IMagickImage } from '@imagemagick/magick-wasm'
import { packedFile } from './engines.ts'

// pdf.js draws only on a canvas, which Node lacks without native code; so here it is PDFium.

const DOTS_PER_POINT = 200 / 72
const MOST_PIXELS = 8e6
const WHITE = 0xff_ff_ff_ff
/** FPDF_ANNOT and FPDF_REVERSE_BYTE_ORDER: with stamps and signatures, as RGBA. */
const DRAWING = 0x01 | 0x10

/** Gives a function that draws a page, counted from 1, or throws. The file is held for as long as the function. */
export async function openPdf(bytes: Uint8Array): Promise<(page: number) => IMagickImage> {
  const library = await init({ wasmBinary: await packedFile('@embedpdf/pdfium/pdfium.wasm') })
  // Asked for anew each time, since it is replaced as the memory grows.
  const heap = (): Uint8Array => (library.pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8
  library.PDFiumExt_Init()
  const file = library.pdfium.wasmExports.malloc(bytes.length)
  heap().set(bytes, file)
  const document = library.FPDF_LoadMemDocument(file, bytes.length, '')

  function load(number: number): number {
    const page = document && library.FPDF_LoadPage(document, number - 1)
    if (!page) throw new RangeError(`PDFium cannot load page ${number}`)
    return page
  }

  return (number) => {
    // What was typed into a PDF's own fields is drawn only once it is part of the page.
    const withFields = load(number)
    library.FPDFPage_Flatten(withFields, 0)
    library.FPDF_ClosePage(withFields)

    const page = load(number)
    const [across, down] = [library.FPDF_GetPageWidthF(page), library.FPDF_GetPageHeightF(page)]
    const scale = Math.min(DOTS_PER_POINT, Math.sqrt(MOST_PIXELS / (across * down)))
    const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)]
    const bitmap = library.FPDFBitmap_Create(width, height, 1)
    library.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE)
    library.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, DRAWING)
    const start = library.FPDFBitmap_GetBuffer(bitmap)
    const pixels = heap().subarray(start, start + 4 * width * height)
    const image = MagickImage.create(
      pixels,
      new MagickReadSettings({ format: MagickFormat.Rgba, width, height, depth: 8 }),
    )
    image.hasAlpha = false
    library.FPDFBitmap_Destroy(bitmap)
    library.FPDF_ClosePage(page)
    return image
  }
}
