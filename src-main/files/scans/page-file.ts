import { CompressionMethod, Density, MagickFormat, type IMagickImage } from '@imagemagick/magick-wasm'
import { isSideways, toPlainColours } from '#shared/pictures/decode.ts'
import { tiffPages } from './pictures.ts'

export interface PageFile {
  bytes: Uint8Array
  mediaType: string
}

const JPEG_QUALITY = 85

/** libtiff leaves the byte that pads a page's data as it found it in memory. */
function withCleanPadding(tiff: Buffer): Buffer {
  const directory = tiff[0] === 0x49 ? tiff.readUInt32LE(4) : tiff.readUInt32BE(4)
  return tiff.fill(0, Math.min(tiffPages(tiff)[0]?.dataEnd ?? directory, directory), directory)
}

/**
 * A page as a file of its own, after `turns` quarter turns clockwise. It is made from the pixels, so that nothing of
 * another page can come with it. Black and white is kept exactly, and the same page always gives the same bytes.
 */
export function pageFile(page: IMagickImage, turns = 0): PageFile {
  return page.clone((image) => {
    const isFax = image.depth === 1 && image.channelCount <= 2 && !image.hasAlpha
    const { x, y, units } = image.density
    const swapsSides = isSideways(image.orientation) !== (turns % 2 === 1)
    toPlainColours(image)
    image.autoOrient()
    if (turns > 0) image.rotate(90 * turns)
    image.density = swapsSides ? new Density(y, x, units) : new Density(x, y, units)
    image.resetPage()
    image.strip()
    if (!isFax) {
      image.quality = JPEG_QUALITY
      return { bytes: image.write(MagickFormat.Jpeg, (data) => new Uint8Array(data)), mediaType: 'image/jpeg' }
    }
    image.settings.compression = CompressionMethod.Group4
    const bytes = image.write(MagickFormat.Tiff, (data) => new Uint8Array(withCleanPadding(Buffer.from(data))))
    return { bytes, mediaType: 'image/tiff' }
  })
}
