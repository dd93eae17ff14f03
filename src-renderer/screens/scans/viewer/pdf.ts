import { getDocument, GlobalWorkerOptions, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs'
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url'
import dingbats from 'pdfjs-dist/standard_fonts/FoxitDingbats.pfb?url'
import symbol from 'pdfjs-dist/standard_fonts/FoxitSymbol.pfb?url'
import jbig2 from 'pdfjs-dist/wasm/jbig2.wasm?url'
import openjpeg from 'pdfjs-dist/wasm/openjpeg.wasm?url'
import { MOST_PIXELS } from './limits.ts'
import type { Pages } from './pages.ts'

/** Fax pages come out blank without the first of these decoders. */
const SHIPPED: Partial<Record<string, string>> = {
  'jbig2.wasm': jbig2,
  'openjpeg.wasm': openjpeg,
  'FoxitDingbats.pfb': dingbats,
  'FoxitSymbol.pfb': symbol,
}

/** pdf.js asks for its files by name, and the build renames them. */
class ShippedFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = SHIPPED[filename]
    if (url === undefined) throw new Error(`${filename} is not shipped`)
    return new Uint8Array(await (await fetch(url)).arrayBuffer())
  }
}

export async function openPdf(data: ArrayBuffer): Promise<Pages> {
  GlobalWorkerOptions.workerSrc = workerUrl
  const loading = getDocument({
    data,
    BinaryDataFactory: ShippedFiles,
    useWorkerFetch: false,
    verbosity: VerbosityLevel.ERRORS,
  })
  const pdf = await loading.promise
  return {
    async page(number, pixels) {
      const page = await pdf.getPage(number)
      const { width, height } = page.getViewport({ scale: 1 })
      const viewport = page.getViewport({ scale: Math.min(pixels / width, Math.sqrt(MOST_PIXELS / (width * height))) })
      const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height })
      await page.render({ canvas, viewport }).promise
      return { picture: canvas, aspect: height / width }
    },
    close: () => void loading.destroy(),
  }
}
