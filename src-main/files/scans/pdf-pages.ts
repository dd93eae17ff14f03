import { MagickFormat, MagickImage, MagickReadSettings, type IMagickImage } from '@imagemagick/magick-wasm'
import { fileURLToPath } from 'node:url'
import { getDocument, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs'

const DOTS_PER_POINT = 200 / 72
const MOST_PIXELS = 8e6

interface Canvases {
  create(width: number, height: number): { canvas: HTMLCanvasElement; context: CanvasRenderingContext2D }
}

const folder = (name: string): string =>
  fileURLToPath(new URL(`${name}/`, import.meta.resolve('pdfjs-dist/package.json')))

/** Gives a function that draws a page, counted from 1. The caller disposes of the picture. */
export async function openPdf(bytes: Uint8Array): Promise<(page: number) => Promise<IMagickImage>> {
  const pdf = await getDocument({
    data: new Uint8Array(bytes),
    verbosity: VerbosityLevel.ERRORS,
    wasmUrl: folder('wasm'),
    standardFontDataUrl: folder('standard_fonts'),
  }).promise
  return async (number) => {
    const page = await pdf.getPage(number)
    const size = page.getViewport({ scale: 1 })
    const viewport = page.getViewport({
      scale: Math.min(DOTS_PER_POINT, Math.sqrt(MOST_PIXELS / (size.width * size.height))),
    })
    const [width, height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)]
    const { canvas, context } = (pdf.canvasFactory as Canvases).create(width, height)
    await page.render({ canvas, viewport }).promise
    page.cleanup()
    const pixels = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer)
    return MagickImage.create(pixels, new MagickReadSettings({ format: MagickFormat.Rgba, width, height, depth: 8 }))
  }
}
