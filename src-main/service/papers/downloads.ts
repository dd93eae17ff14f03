import type { Attachment } from '#main/papers/render/job.ts'
import type { PaperPart } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { outgoingFile } from '../outgoing-file.ts'
import type { Connection } from '../people/connection.ts'
import { VenuePart } from '../venue-part.ts'

const GONE = m(
  'The rest of this paper is no longer kept. Prepare it again.',
  'Reszta dokumentu nie jest już dostępna. Przygotuj go ponownie.',
)

/** Three bytes are four letters of base64, so parts of this size can be joined as text. */
const PART_BYTES = 3 * 2 ** 16
const KEPT_MS = MINUTE

/** The papers that clients are still fetching. A large one in one message would hold up the market. */
export class Downloads extends VenuePart {
  readonly #rests = new Map<string, { file: Attachment; expiry: NodeJS.Timeout }>()

  firstPart(connection: Connection, job: string, file: Attachment): PaperPart {
    const key = `${connection.id} ${job}`
    clearTimeout(this.#rests.get(key)?.expiry)
    this.#rests.delete(key)
    const rest = { ...file, bytes: file.bytes.subarray(PART_BYTES) }
    const hasMore = rest.bytes.length > 0
    if (hasMore)
      this.#rests.set(key, { file: rest, expiry: setTimeout(() => this.#rests.delete(key), KEPT_MS).unref() })
    return { ...outgoingFile({ ...file, bytes: file.bytes.subarray(0, PART_BYTES) }), hasMore }
  }

  nextPart(connection: Connection, job: string): PaperPart {
    const rest = this.#rests.get(`${connection.id} ${job}`)
    if (!rest) throw new Problem(GONE)
    return this.firstPart(connection, job, rest.file)
  }
}
