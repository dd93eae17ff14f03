import { pictureOf, readPage, startDecoder } from '#shared/pictures/decode.ts'
import type { Page } from './pages.ts'
import type { PictureRequest } from './picture.ts'

const wasmUrl = new URL('@imagemagick/magick-wasm/magick.wasm', import.meta.url)
const started = fetch(wasmUrl).then(async (wasm) => startDecoder(new Uint8Array(await wasm.arrayBuffer())))

async function decode({ content, mediaType, number }: PictureRequest): Promise<Page> {
  await started
  const image = readPage(new Uint8Array(await content.arrayBuffer()), mediaType, number)
  const { data, width, height, aspect } = pictureOf(image)
  image.dispose()
  return { picture: await createImageBitmap(new ImageData(data, width, height)), aspect }
}

addEventListener('message', ({ data }: MessageEvent<PictureRequest>) => {
  decode(data).then(
    (page) => postMessage(page, { transfer: [page.picture] }),
    () => postMessage(null),
  )
})
