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

/** The text of the page's form code. Null if it has none, or two that differ: the paper is then typed. */
export async function findCode(page: IMagickImage): Promise<string | null> {
  for (const shortSide of TRIES) {
    const found = await readBarcodes(resampled(page, shortSide), { formats: ['QRCode'], tryInvert: false })
    const texts = new Set(found.map(({ bytes }) => new TextDecoder().decode(bytes)).filter(isFormCode))
    if (texts.size > 0) return texts.size === 1 ? ([...texts][0] ?? null) : null
  }
  return null
}
