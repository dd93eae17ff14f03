import { bytesOf, request } from '#renderer/kit/index.ts'
import { faxMethod } from '#shared/api/rehearsal.ts'
import type { Language } from '#shared/text/message.ts'

export async function fetchFax(letter: string, language: Language): Promise<File> {
  const { name, mediaType, base64 } = await request(faxMethod, { letter, language })
  return new File([bytesOf(base64)], name, { type: mediaType })
}
