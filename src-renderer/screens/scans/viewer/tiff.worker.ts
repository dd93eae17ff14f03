import UTIF from 'utif2'
import type { Page } from './pages.ts'
import type { TiffRequest } from './tiff.ts'

const JPEG = 7
/** UTIF decodes even a grey JPEG to three samples a pixel, and garbles it unless the tags say so. */
const AS_RGB = { t258: [8, 8, 8], t262: [2], t277: [3] }
const TAG = { compression: 't259', samples: 't277', orientation: 't274', acrossPerInch: 't282', downPerInch: 't283' }
const TURNS: Partial<Record<number, number>> = { 3: 2, 6: 1, 8: 3 }

/** A tag's first value; a fraction comes as its two parts. */
function valueOf(directory: UTIF.IFD, tag: string): number {
  const values = directory[tag]
  const first: unknown = Array.isArray(values) ? values[0] : undefined
  return Array.isArray(first) ? Number(first[0]) / Number(first[1]) : Number(first)
}

async function decode({ content, number }: TiffRequest): Promise<Page> {
  const bytes = await content.arrayBuffer()
  const directory = UTIF.decode(bytes)[number - 1]
  if (!directory) throw new RangeError(`no page ${number}`)
  if (valueOf(directory, TAG.compression) === JPEG && !(valueOf(directory, TAG.samples) > 1))
    Object.assign(directory, AS_RGB)
  UTIF.decodeImage(bytes, directory)
  const { width, height } = directory
  const pixels = new Uint8ClampedArray(UTIF.toRGBA8(directory).buffer as ArrayBuffer)
  // A fax in standard mode has half as many lines to the inch as dots.
  const stretch = valueOf(directory, TAG.acrossPerInch) / valueOf(directory, TAG.downPerInch)
  return {
    picture: await createImageBitmap(new ImageData(pixels, width, height)),
    aspect: (height / width) * (stretch >= 0.2 && stretch <= 5 ? stretch : 1),
    turns: TURNS[valueOf(directory, TAG.orientation)] ?? 0,
  }
}

addEventListener('message', ({ data }: MessageEvent<TiffRequest>) => {
  decode(data).then(
    (page) => postMessage(page, { transfer: [page.picture] }),
    () => postMessage(null),
  )
})
