import { subtle } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { splitScan } from '#main/files/scans/split.ts'
import { Problem } from '#shared/problem.ts'
import type { Sender } from '#shared/records/people.ts'
import type { CutPage } from '#shared/records/tray.ts'
import { refusal, tellRefusal } from '#shared/refusals/index.ts'
import type { TraySource } from '#shared/vocabulary.ts'
import { VenuePart } from '../venue-part.ts'

export interface Incoming {
  name: string
  bytes: Uint8Array
  source: TraySource
  letter?: string
  sender?: Sender | null
}

/** The fault is the file's own, so trying it again is of no use. */
export class UnreadableFile extends Problem {}
export class TakenBefore extends Problem {}

const sha256Of = async (bytes: Uint8Array): Promise<string> =>
  Buffer.from(await subtle.digest('SHA-256', new Uint8Array(bytes))).toString('hex')

/** Puts files in the tray one at a time, so that their pages keep the order in which they came. */
export class Intake extends VenuePart {
  readonly #queue = new Set<Incoming>()
  readonly #closing = new AbortController()
  #last: Promise<unknown> = Promise.resolve()

  get coming(): string[] {
    return Array.from(this.#queue, ({ name }) => name)
  }

  override stop(): void {
    this.#closing.abort()
  }

  take(file: Incoming): Promise<void> {
    this.#queue.add(file)
    this.venue.touch()
    const taken = this.#last
      .then(() => this.#add(file))
      .finally(() => {
        this.#queue.delete(file)
        if (!this.venue.isClosed) this.venue.touch()
      })
    this.#last = taken.catch(() => {})
    return taken
  }

  async #add({ name, bytes, source, letter, sender }: Incoming): Promise<void> {
    const { venue } = this
    const sha256 = await sha256Of(bytes)
    this.#requireOpen()
    const earlier = venue.state.records.trayFiles.find(sha256)
    if (earlier)
      throw new TakenBefore(
        tellRefusal(refusal('tray-file-twice', { name: earlier.name, date: { date: earlier.date } })),
      )

    const { mediaType, pages } = await splitScan(bytes, { signal: this.#closing.signal }).catch((cause: unknown) => {
      this.#requireOpen()
      throw cause instanceof Problem ? new UnreadableFile(cause.sentence, {}, { cause }) : cause
    })
    // The bytes go first: the journal must never name a page that the file lacks.
    const cut: CutPage[] = []
    for (const page of pages) {
      const kept = await this.#keep(page.bytes)
      cut.push({
        page: cut.length + 1,
        sha256: kept,
        mediaType: page.mediaType,
        bytes: page.bytes.length,
        reading: page.code,
      })
    }
    const fresh = source === 'folder' ? this.#withoutTaken(name, cut) : cut
    if (fresh.length === 0) return
    await this.#keep(bytes)
    const contents = fresh.map((page) => ({ ...page, reading: page.reading ?? undefined }))
    const file = { sha256, mediaType, bytes: bytes.length, name, pages: pages.length }
    const reply = await venue.submit({ command: { cmd: 'tray.add', ...file, source, letter, contents }, sender })
    if ('refusal' in reply) throw new UnreadableFile(tellRefusal(reply.refusal))
  }

  /** The market has a turn before each. */
  async #keep(bytes: Uint8Array): Promise<string> {
    await setImmediate()
    this.#requireOpen()
    return this.venue.attachments.put(bytes)
  }

  /** A fax server may add each page to its file as it comes, and the file is sound in between. */
  #withoutTaken(name: string, pages: readonly CutPage[]): CutPage[] {
    const earlier = [...this.venue.state.records.trayPages.live.values()].filter((page) => page.name === name)
    return pages.filter(({ page, sha256 }) => !earlier.some((old) => old.page === page && old.sha256 === sha256))
  }

  #requireOpen(): void {
    const { fault, isClosed } = this.venue
    if (fault && isClosed) throw new Problem(fault)
    this.venue.requireDate()
  }
}
