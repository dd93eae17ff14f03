import { readFile } from 'node:fs/promises'
import { prepareZXingModule } from 'zxing-wasm/reader'
import { startDecoder } from '#shared/pictures/decode.ts'

/** Left to themselves, these libraries would fetch their WebAssembly from the network. */
export const packedFile = async (name: string): Promise<ArrayBuffer> =>
  new Uint8Array(await readFile(new URL(import.meta.resolve(name)))).buffer

async function start(): Promise<void> {
  await startDecoder(new Uint8Array(await packedFile('@imagemagick/magick-wasm/magick.wasm')))
  const wasmBinary = await packedFile('zxing-wasm/reader/zxing_reader.wasm')
  prepareZXingModule({ overrides: { wasmBinary } })
}

let started: Promise<void> | undefined

export const startEngines = (): Promise<void> => (started ??= start())
