import type { OutgoingFile } from '#shared/api/protocol.ts'

export function outgoingFile(file: { name: string; mediaType: string; bytes: Uint8Array }): OutgoingFile {
  const { name, mediaType, bytes } = file
  return { name, mediaType, base64: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64') }
}
