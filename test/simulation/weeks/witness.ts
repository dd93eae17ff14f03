import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'

export interface Turnover {
  trades: number
  quantity: number
  grosze: number
}
export type Turnovers = Record<string, Turnover>

/** What the journal says happened, read from its events alone, without the engine's state. */
export class Witness {
  /** Each event with the date that it belongs to: what happens at 24:00 is the ending day's. */
  readonly events: { on: string; event: VenueEvent }[] = []
  /** By `date part`: the turnover when it was last published, and how often it was. */
  readonly published = new Map<string, { turnovers: Turnovers; times: number }>()
  readonly #standing = new Map<number, EventOf<'trade'>>()
  /** By date, all its trades as they stood at 24:00. */
  readonly atMidnight = new Map<string, Turnovers>()
  #today = ''
  #seq = 0

  follow(venue: StoredVenue): void {
    for (const entry of venue.journal.entries(this.#seq + 1)) {
      this.#seq = entry.seq
      for (const event of entry.events) this.#take(event)
    }
  }

  /** `part` is a market, for its session, or begins with `otc`. */
  turnovers(date: string, part?: string): Turnovers {
    const sums: Turnovers = {}
    for (const trade of this.#standing.values()) {
      const itsPart = 'deal' in trade ? 'otc' : trade.instrument.startsWith('F_') ? 'RIF' : 'RPM'
      if (trade.date !== date || (part && !part.startsWith(itsPart))) continue
      const sum = (sums[trade.instrument] ??= { trades: 0, quantity: 0, grosze: 0 })
      sum.trades += 1
      sum.quantity += trade.quantity
      sum.grosze += Number(trade.value)
    }
    return sums
  }

  on<Type extends VenueEvent['type']>(date: string, type: Type): EventOf<Type>[] {
    return this.events.flatMap(({ on, event }) => (on === date && event.type === type ? [event as EventOf<Type>] : []))
  }

  #take(event: VenueEvent): void {
    if (event.type === 'day.began') {
      this.atMidnight.set(this.#today, this.turnovers(this.#today))
      this.#today = event.date
    }
    this.events.push({ on: this.#today, event })
    if (event.type === 'trade') this.#standing.set(event.number, event)
    if (event.type === 'trade.cancelled') this.#standing.delete(event.number)
    if (event.type === 'results.published') {
      const part = event.market ?? event.publication
      const key = `${event.date} ${part}`
      this.published.set(key, {
        turnovers: this.turnovers(event.date, part),
        times: (this.published.get(key)?.times ?? 0) + 1,
      })
    }
  }
}
