import { situationOf } from '#main/rehearsal/situation.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import type { Language } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { faxFileOf } from '../rehearsal/fax-file.ts'
import { VenuePart } from '../venue-part.ts'
import { Intake, TakenBefore } from './intake.ts'

/** A rehearsal's fax machine. The desk asks for the faxes, since they are printed in its language. */
export class DrillFaxes extends VenuePart {
  #last: Promise<unknown> = Promise.resolve()

  collect(language: Language): Promise<void> {
    const collected = this.#last.then(() => this.#takeNew(language))
    this.#last = collected.catch(() => {})
    return collected
  }

  async #takeNew(language: Language): Promise<void> {
    const { venue } = this
    const situation = venue.fault ? null : situationOf(venue, venue.now())
    if (!situation) return
    const { plan, now, state } = situation
    // The journal of a drill that is over stays as its record has it.
    const isOver = (): boolean => venue.isClosed || venue.now() >= (plan.briefing?.endsAt ?? Infinity)
    const taken = new Set(
      state.records.trayFiles.onDates(dateOf(plan.startsAt), state.today).map(({ letter }) => letter),
    )
    const faxes = scriptOf(situation).letters.filter(({ id, via, at }) => via === 'fax' && at <= now && !taken.has(id))
    for (const letter of faxes.toSorted((a, b) => a.at - b.at)) {
      if (isOver()) return
      const file = await faxFileOf(venue.state, letter, language)
      await venue
        .part(Intake)
        .take({ ...file, source: 'drill', letter: letter.id })
        .catch((error: unknown) => {
          if (!(error instanceof TakenBefore)) throw error
        })
    }
  }
}
