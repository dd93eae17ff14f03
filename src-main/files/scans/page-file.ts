import { CompressionMethod, Density, MagickFormat, type IMagickImage } from '@imagemagick/magick-wasm'
import { isSideways, toPlainColours } from '#shared/pictures/decode.ts'

export interface PageFile {
  bytes: Uint8Array
  mediaType: string
}

const JPEG_QUALITY = 85

/**
 * A page as a file of its own, made from its pixels, so that nothing of another page can come with it.
 * Black and white is kept exactly. The same page always gives the same bytes.
 */
export function pageFile(page: IMagickImage): PageFile {
  return page.clone((image) => {
    const isFax = image.depth === 1 && image.channelCount <= 2 && !image.hasAlpha
    if (!isFax) {
      toPlainColours(image)
      const { density, orientation } = image
      image.autoOrient()
      if (isSideways(orientation)) image.density = new Density(density.y, density.x, density.units)
    }
    image.strip()
    image.quality = JPEG_QUALITY
    if (isFax) image.settings.compression = CompressionMethod.Group4
    const bytes = image.write(isFax ? MagickFormat.Tiff : MagickFormat.Jpeg, (data) => new Uint8Array(data))
    return { bytes, mediaType: isFax ? 'image/tiff' : 'image/jpeg' }
  })
}
