import {
  AlphaAction,
  ColorSpace,
  ConfigurationFiles,
  FilterType,
  initializeImageMagick,
  MagickColors,
  MagickError,
  MagickErrorSeverity,
  MagickFormat,
  MagickImage,
  MagickReadSettings,
  Orientation,
  type IMagickImage,
} from '@imagemagick/magick-wasm'

// libtiff, libpng and libjpeg, for the desk's viewer and the service alike. Call it only on a worker that can be ended.

/** A page set upright. A fax's pixels are not square, so its shape is given apart. */
export interface Picture {
  width: number
  height: number
  /** Height ÷ width, as on paper. */
  aspect: number
  /** RGBA. */
  data: Uint8ClampedArray<ArrayBuffer>
}

const FORMATS: Partial<Record<string, MagickFormat>> = {
  'image/tiff': MagickFormat.Tiff,
  'image/png': MagickFormat.Png,
  'image/jpeg': MagickFormat.Jpeg,
}

/** ImageMagick knows hundreds of formats, and is allowed ours. */
const POLICY = `<policymap>
  <policy domain="delegate" rights="none" pattern="*"/>
  <policy domain="path" rights="none" pattern="@*"/>
  <policy domain="coder" rights="none" pattern="*"/>
  <policy domain="coder" rights="read|write" pattern="{TIFF,PNG,JPEG,RGBA}"/>
</policymap>`

/** Four times an A4 page at 200 dpi; a larger page is reduced. */
const MOST_PIXELS = 16e6

export async function startDecoder(wasm: Uint8Array): Promise<void> {
  const files = ConfigurationFiles.default
  files.policy.data = POLICY
  await initializeImageMagick(wasm, files)
}

/** What libtiff reports and then reads on: a fax's line lost to noise, after which Group 3 finds its place, or an odd tag. */
const HARMLESS = /`(?:Fax3Decode\w+|_TIFFVSetField|TIFFFetchNormalTag)'/

const isHarmless = (error: unknown): boolean =>
  error instanceof MagickError && HARMLESS.test(error.message) && error.relatedErrors.every(isMild)
const isMild = (error: MagickError): boolean => error.severity < MagickErrorSeverity.Error || isHarmless(error)

interface Adopting {
  _setInstance(instance: unknown, outcome: { check(ifSound: () => boolean): boolean }): boolean
}

/** The wrapper throws away a page that came with any error, and has no setting to keep it. */
function readForgivingly(image: IMagickImage, bytes: Uint8Array, settings: MagickReadSettings): void {
  const adopting = image as unknown as Adopting
  const adopt = adopting._setInstance.bind(image)
  let isAdopted = false
  adopting._setInstance = (instance) => (isAdopted = Boolean(instance) && adopt(instance, { check: (keep) => keep() }))
  try {
    image.read(bytes, settings)
  } catch (error) {
    if (!isAdopted || !isHarmless(error)) throw error
  } finally {
    adopting._setInstance = adopt
  }
}

/** A page as it is stored, counted from 1; the caller disposes of it. It throws if the page is damaged. */
export function readPage(bytes: Uint8Array, mediaType: string, page: number): IMagickImage {
  const format = FORMATS[mediaType]
  if (!format) throw new RangeError(`${mediaType} is not a picture`)
  const image = MagickImage.create()
  try {
    readForgivingly(image, bytes, new MagickReadSettings({ format, frameIndex: page - 1, frameCount: 1 }))
    return image
  } catch (error) {
    image.dispose()
    throw error
  }
}

export const isSideways = (orientation: Orientation): boolean => orientation >= Orientation.LeftTop

/** Grey or RGB, on white paper. */
export function toPlainColours(image: IMagickImage): void {
  if (image.colorSpace !== ColorSpace.Gray) image.colorSpace = ColorSpace.sRGB
  if (!image.hasAlpha) return
  image.backgroundColor = MagickColors.White
  image.alpha(AlphaAction.Remove)
}

/** A fax in standard mode has half as many lines to the inch as dots. */
export function aspectOf({ width, height, density, orientation }: IMagickImage): number {
  const stretch = density.x / density.y
  const stored = (height / width) * (stretch >= 0.2 && stretch <= 5 ? stretch : 1)
  return isSideways(orientation) ? 1 / stored : stored
}

/** It changes `image`. */
export function pictureOf(image: IMagickImage): Picture {
  const aspect = aspectOf(image)
  const share = Math.sqrt(MOST_PIXELS / (image.width * image.height))
  if (share < 1) image.resize(Math.ceil(image.width * share), Math.ceil(image.height * share), FilterType.Box)
  image.autoOrient()
  toPlainColours(image)
  const { width, height } = image
  const pixels = image.getPixels((all) => all.toByteArray(0, 0, width, height, 'RGBA'))
  if (!pixels) throw new RangeError('the page has no pixels')
  return {
    width,
    height,
    aspect,
    data: new Uint8ClampedArray(pixels.buffer as ArrayBuffer, pixels.byteOffset, pixels.length),
  }
}
