import { toItsEnd } from '#main/steps.ts'
import type { Entry } from '#main/store/journal.ts'
import { stepsToPast } from '#main/store/past.ts'
import { isObject } from '#shared/commands/read.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import type { Instant } from '#shared/time.ts'
import type { Source } from '../source.ts'

/** One member's orders in one instrument. */
export interface OrderLine {
  instrument: string
  member: string
  /** As the suspension began. */
  resting: number
  cancelled: number
  /** Expired, or removed by a rule. */
  lost: number
  /** Commands that the suspension turned away. */
  refused: number
}

/** Counts what suspensions did to orders, from the journal's entries in order. */
export class OrderTally {
  readonly #source: Source
  readonly #suspensions: Suspension[]
  readonly #inForce = new Set<Suspension>()
  readonly #lines = new Map<string, OrderLine>()

  constructor(source: Source, suspensions: Suspension[]) {
    this.#source = source
    this.#suspensions = suspensions
  }

  get lines(): OrderLine[] {
    return [...this.#lines.values()].toSorted(
      (a, b) => a.instrument.localeCompare(b.instrument) || a.member.localeCompare(b.member),
    )
  }

  count({ seq, events, command, refusal }: Entry): void {
    for (const event of events) {
      if (event.type === 'suspension.imposed') this.#begin(event.suspension.id, seq)
      else if (event.type === 'suspension.lifted' || event.type === 'suspension.lapsed') {
        for (const halt of this.#inForce) if (halt.id === event.id) this.#inForce.delete(halt)
      } else if (event.type === 'order.ended' && this.#isHalted(event.instrument))
        this.#lineOf(event.instrument, event.member)[event.status === 'cancelled' ? 'cancelled' : 'lost'] += 1
    }
    const instrument = refusal?.reason === 'instrument-suspended' && refusal.values.instrument
    if (
      typeof instrument === 'string' &&
      this.#isHalted(instrument) &&
      isObject(command) &&
      typeof command.member === 'string'
    )
      this.#lineOf(instrument, command.member).refused += 1
  }

  #begin(id: string, seq: number): void {
    const halt = this.#suspensions.find((one) => one.id === id)
    if (!halt) return
    this.#countResting(
      halt.instruments.filter((code) => !this.#isHalted(code)),
      seq - 1,
      halt.since,
    )
    this.#inForce.add(halt)
  }

  #countResting(codes: string[], seq: number, at: Instant): void {
    const { state } = toItsEnd(stepsToPast(this.#source.journal.db, { seq, at }))
    for (const [member, { orders }] of state.members)
      for (const { instrument, status } of orders.values())
        if (status !== 'local' && codes.includes(instrument)) this.#lineOf(instrument, member).resting += 1
  }

  #isHalted(code: string): boolean {
    return this.#inForce.values().some(({ instruments }) => instruments.includes(code))
  }

  #lineOf(instrument: string, member: string): OrderLine {
    const key = JSON.stringify([instrument, member])
    const line = this.#lines.get(key) ?? { instrument, member, resting: 0, cancelled: 0, lost: 0, refused: 0 }
    this.#lines.set(key, line)
    return line
  }
}
