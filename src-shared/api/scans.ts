import { z } from 'zod'
import type { Scan } from '../records/venue.ts'
import { SCAN_SUBJECTS } from '../vocabulary.ts'
import type { Answer } from './core.ts'
import { method, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'

export type ScanFacts = Pick<Scan, 'mediaType' | 'pages'>

const subject = { thing: z.enum(SCAN_SUBJECTS), id: z.string().min(1), part: z.string().min(1).optional() }
export type ScanPlace = z.infer<z.ZodObject<typeof subject>>

/** Says what a file is, or why it cannot be a scan. Nothing is kept. */
export const inspectScanMethod = method('scans.inspect', z.strictObject({ base64: z.string() })).returning<ScanFacts>()

/** Keeps the bytes in the venue file and journals their hash. The same file in the same place is attached once. */
export const attachScanMethod = method(
  'scans.attach',
  z.strictObject({ ...subject, name: z.string().min(1).max(255), base64: z.string() }),
).returning<Answer>()

export const scanFileMethod = method('scans.file', z.strictObject({ sha256: z.string() })).returning<OutgoingFile>()

/** Oldest first. What is left out does not narrow the list. */
export const scansView = view('scans', z.strictObject(subject).partial()).returning<Scan[]>()
