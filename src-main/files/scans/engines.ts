import { readFile } from 'node:fs/promises'
import { prepareZXingModule } from 'zxing-wasm/reader'
import { startDecoder } from '#shared/pictures/decode.ts'

/** Left to themselves, these libraries would fetch their WebAssembly from the network. */
export const packedFile = (name: string): Promise<Buffer<ArrayBuffer>> => readFile(new URL(import.meta.resolve(name)))

async function start(): Promise<void> {
  await startDecoder(await packedFile('@imagemagick/magick-wasm/magick.wasm'))
  const wasmBinary = new Uint8Array(await packedFile('zxing-wasm/reader/zxing_reader.wasm')).buffer
  prepareZXingModule({ overrides: { wasmBinary } })
}

let started: Promise<void> | undefined

export const startEngines = (): Promise<void> => (started ??= start())
