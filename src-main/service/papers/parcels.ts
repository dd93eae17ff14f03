import type { Attachment } from '#main/papers/render/job.ts'
import type { PaperPart } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { outgoingFile } from '../outgoing-file.ts'
import type { Presence } from '../people/presence.ts'

const GONE = m(
  'The rest of this paper is no longer kept. Prepare it again.',
  'Reszta dokumentu nie jest już dostępna. Przygotuj go ponownie.',
)

/** Three bytes are four letters of base64, so parts of this size can be joined as text. */
const PART_BYTES = 3 * 2 ** 16
const KEPT_MS = MINUTE

interface Parcel {
  rest: Attachment
  expiry: NodeJS.Timeout
}

/** The papers that each connection is still fetching. A large one in one message would hold up the market. */
const parcels = new WeakMap<Presence, Map<string, Parcel>>()

export function firstPart(presence: Presence, job: string, file: Attachment): PaperPart {
  const own = parcels.get(presence) ?? new Map<string, Parcel>()
  parcels.set(presence, own)
  clearTimeout(own.get(job)?.expiry)
  own.delete(job)
  const rest = { ...file, bytes: file.bytes.subarray(PART_BYTES) }
  const hasMore = rest.bytes.length > 0
  if (hasMore) own.set(job, { rest, expiry: setTimeout(() => own.delete(job), KEPT_MS).unref() })
  return { ...outgoingFile({ ...file, bytes: file.bytes.subarray(0, PART_BYTES) }), hasMore }
}

export function nextPart(presence: Presence, job: string): PaperPart {
  const parcel = parcels.get(presence)?.get(job)
  if (!parcel) throw new Problem(GONE)
  return firstPart(presence, job, parcel.rest)
}
