import type { OutgoingFile } from '#shared/api/protocol.ts'

export function outgoingFile(file: { name: string; mediaType: string; bytes: Uint8Array }): OutgoingFile {
  const { name, mediaType, bytes } = file
  return { name, mediaType, base64: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64') }
}

/** A name that a user's file came with, made fit for any system's folders. It never starts with a dot. */
export const plainFileName = (name: string): string => name.replaceAll(/^\.|[\p{Cc}\p{Cf}\\/:*?"<>|]/gu, '_')
