import { constants, deflateRawSync } from 'node:zlib'
import { Zip, ZipPassThrough } from 'fflate'

const DEFLATED = 8
const UNIX = 3
const READABLE_FILE = 0o100644
/** These are compressed already. */
const PACKED = /\.(?:pdf|xlsx|png|jpe?g)$/

/** Node's own deflate is several times quicker than fflate's. Flushed chunks join into one stream. */
class NativelyDeflated extends ZipPassThrough {
  override compression = DEFLATED
  /** `unzip` takes the names in an archive from DOS for a DOS code page, though they are marked as UTF-8. */
  override os = UNIX
  override attrs = READABLE_FILE * 2 ** 16

  protected override process(chunk: Uint8Array, isLast: boolean): void {
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH
    const level = PACKED.test(this.filename) ? 0 : 3
    this.ondata(null, deflateRawSync(chunk, { level, finishFlush }), isLast)
  }
}

/** Each file is taken to its end, chunk by chunk, before the next is asked for. */
export function writeZip(files: Iterable<[path: string, chunks: Iterable<Uint8Array>]>): Uint8Array {
  const written: Uint8Array[] = []
  const zip = new Zip((error, bytes) => {
    if (error) throw error
    written.push(bytes)
  })
  for (const [path, chunks] of files) {
    const file = new NativelyDeflated(path)
    zip.add(file)
    let last: Uint8Array | undefined
    for (const chunk of chunks) {
      if (last) file.push(last)
      last = chunk
    }
    file.push(last ?? new Uint8Array(), true)
  }
  zip.end()
  return Buffer.concat(written)
}
