import { createReadStream } from 'node:fs'
import { errorCode } from '#main/error-code.ts'
import { checkTableSize } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const UNREADABLE = m(
  '{file} cannot be read: {code, select, ENOENT {there is no such file} EISDIR {it is a folder} EACCES {permission is denied} EBUSY {another program holds it; close it there} other {{code}}}.',
  'Nie można odczytać {file}: {code, select, ENOENT {nie ma takiego pliku} EISDIR {to folder} EACCES {brak uprawnień} EBUSY {plik jest otwarty w innym programie; zamknij go} other {{code}}}.',
)

/** Stops at the limit, so that neither a huge file nor an endless pipe is read whole. `-` is standard input. */
export async function readFromDisk(file: string, checkSize: (bytes: number) => void): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    const stream: AsyncIterable<Buffer> =
      file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 22 })
    for await (const chunk of stream) {
      checkSize((size += chunk.length))
      chunks.push(chunk)
    }
  } catch (cause) {
    const code = errorCode(cause)
    if (code === undefined) throw cause
    throw new Problem(UNREADABLE, { file, code }, { cause })
  }
  return Buffer.concat(chunks)
}

export const readTableFile = (file: string): Promise<Buffer> => readFromDisk(file, checkTableSize)
