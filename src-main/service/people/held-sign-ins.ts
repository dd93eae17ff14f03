import { z } from 'zod'
import { findPerson } from '#main/engine/people/people.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { VenuePart } from '../venue-part.ts'

const WAITED = m(
  'Made while the date was in doubt; the computer showed {at}.',
  'Wykonano przed ustaleniem daty; komputer wskazywał {at}.',
)

const HELD = 'held-sign-ins'
const heldSignIn = z.object({
  cmd: z.enum(['person.sign-in', 'person.sign-out']),
  id: z.string(),
  computerTime: z.number(),
})
type HeldSignIn = z.infer<typeof heldSignIn>

/**
 * While a date awaits confirmation the venue's clock stands days in the past (LIVE-1), and an entry would say that
 * somebody was there then. So signing in and out waits in the file, and is journaled once the clock has moved.
 */
export class HeldSignIns extends VenuePart {
  readonly #held = this.venue.settings.get(HELD, z.array(heldSignIn)) ?? []
  #isJournaling = false

  override start(): void {
    this.venue.onChange(() => void this.#journal())
    void this.#journal()
  }

  hold(signIn: HeldSignIn): void {
    this.#held.push(signIn)
    this.venue.settings.set(HELD, this.#held)
  }

  async #journal(): Promise<void> {
    const venue = this.venue
    if (this.#held.length === 0 || this.#isJournaling || venue.fault || venue.awaitsDate) return
    this.#isJournaling = true
    try {
      const entries = this.#held.map(({ cmd, id, computerTime }) => {
        const sender = findPerson(venue.state, id) ?? null
        const { pl, en } = sentence(WAITED, { at: { dateTime: computerTime } }).finished
        return venue.submit({ command: { cmd, id, note: `${pl} / ${en}` }, sender, isOwn: true })
      })
      await Promise.all(entries)
      this.#held.splice(0, entries.length)
      if (!venue.isClosed) venue.settings.set(HELD, this.#held)
    } catch (error) {
      // They are tried again when the file can be written.
      if (!(error instanceof Problem)) throw error
    } finally {
      this.#isJournaling = false
    }
  }
}
