import { request } from '#renderer/kit/index.ts'
import {
  makePaperMethod,
  nextPartMethod,
  type PaperFormat,
  type PaperPart,
  type PaperRequest,
} from '#shared/api/papers.ts'
import type { Language } from '#shared/text/message.ts'

/** Has a paper made, and fetches it part by part. */
export async function fetchPaper(wanted: {
  job: string
  request: PaperRequest
  format: PaperFormat
  language: Language
}): Promise<PaperPart> {
  let part = await request(makePaperMethod, { ...wanted, inParts: true })
  const { gaps } = part
  let { base64 } = part
  while (part.hasMore) {
    part = await request(nextPartMethod, { job: wanted.job })
    base64 += part.base64
  }
  return { name: part.name, mediaType: part.mediaType, base64, gaps }
}
