import type { PaperFormat, PaperRequest } from '#shared/api/papers.ts'
import type { Language, Sentence } from '#shared/text/message.ts'
import type { PaperDocument } from '../document.ts'

export interface RenderRequest {
  request: PaperRequest
  format: PaperFormat
  language: Language
}

export interface Rendering {
  document: PaperDocument
  format: Exclude<PaperFormat, 'eml' | 'zip'>
  language: Language
}

export interface ArchiveEntry {
  path: string
  source: Rendering | Uint8Array
}

/** One file to make. */
export type Job = Rendering | { archive: ArchiveEntry[] }

export interface Attachment {
  name: string
  mediaType: string
  bytes: Uint8Array
  /** For an e-mail draft: whom it leaves out. */
  gaps?: Sentence[]
}

export interface MadeFile {
  path: string
  bytes: Uint8Array
}

/** Takes the share of the work that is done, from 0 to 1. */
export type OnProgress = (share: number) => void

export interface Watch {
  signal?: AbortSignal
  onProgress?: OnProgress
}
