import { FilterType, MagickGeometry, type IMagickImage } from '@imagemagick/magick-wasm'
import { readBarcodes } from 'zxing-wasm/reader'
import { isFormCode } from '#shared/forms/code.ts'
import { aspectOf, pictureOf } from '#shared/pictures/decode.ts'

/**
 * The page's shorter side in pixels, for each try. Resampling makes a fax's pixels square and smooths its specks and
 * jagged edges; the last try is for a form that fills only a part of a photograph.
 */
const TRIES = [1150, 850, 1700]
/** A strip of paper is not enlarged to fit. */
const LONGEST_SIDE = 5000

function resampled(page: IMagickImage, shortSide: number): ImageData {
  return page.clone((image) => {
    image.autoOrient()
    const aspect = aspectOf(page)
    const long = Math.max(aspect, 1 / aspect)
    const across = Math.min(shortSide, LONGEST_SIDE / long) * Math.max(1, 1 / aspect)
    const size = new MagickGeometry(Math.ceil(across), Math.ceil(across * aspect))
    size.ignoreAspectRatio = true
    image.resize(size, FilterType.Triangle)
    return { ...pictureOf(image), colorSpace: 'srgb' }
  })
}

export interface FoundCode {
  text: string
  /** Quarter turns clockwise that set the page upright. */
  turns: number
}

/** Null if the page has no form's code, or two that differ: the paper is then typed. */
export async function findCode(page: IMagickImage): Promise<FoundCode | null> {
  for (const shortSide of TRIES) {
    const symbols = await readBarcodes(resampled(page, shortSide), { formats: ['QRCode'], tryInvert: false })
    const [first, ...others] = symbols
      .map(({ bytes, rotation, isMirrored }) => ({
        text: new TextDecoder().decode(bytes),
        turns: isMirrored ? 0 : (8 - Math.round(rotation / 90)) % 4,
      }))
      .filter(({ text }) => isFormCode(text))
    if (first) return others.every(({ text }) => text === first.text) ? first : null
  }
  return null
}
