import { referenceOf } from '#main/engine/futures/bands.ts'
import type { Table } from '#main/engine/state/table.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { Dice } from '#test/support/dice.ts'
import { printGrosze } from '#shared/money.ts'
import { addDays, MINUTE, printInstant, printTimeOfDay, timeOfDay } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'

const MEMBERS = ['ALFA', 'BETA', 'GAMA', 'DELTA', 'ŻUBR']

export const OPENING = [
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' },
  { cmd: 'instrument.list', code: 'PMOZE', rulebook: 'oze-legacy' },
  {
    cmd: 'instrument.list',
    code: 'F_TGe24_M-06-17',
    rulebook: 'rif-2017',
    tenor: 'month',
    delivery: '2017-06-01',
    reference: '160.00',
  },
  {
    cmd: 'instrument.list',
    code: 'F_TGe24_Q-04-17',
    rulebook: 'rif-2017',
    tenor: 'quarter',
    delivery: '2017-10-01',
    reference: '170.00',
  },
  ...MEMBERS.flatMap((member) => [
    { cmd: 'member.add', id: member },
    { cmd: 'clearing.limit', member, amount: '60000.00' },
    ...['PMOZE_A', 'PMEF_F', 'PMOZE'].map((instrument) => ({
      cmd: 'clearing.holding',
      member,
      instrument,
      quantity: 2_000_000,
    })),
  ]),
  ...Array.from({ length: 25 }, (_, day) => ({
    cmd: 'index.record',
    date: addDays('2017-06-01', day),
    value: 150 + day,
  })),
]

/** Picks the people and things of the next command: mostly ones that fit, so that commands reach deep. */
export class Cast {
  readonly dice: Dice
  readonly state: State
  readonly now: number
  /** Never used before. */
  readonly id: string

  constructor(dice: Dice, state: State, now: number, id: string) {
    this.dice = dice
    this.state = state
    this.now = now
    this.id = id
  }

  member() {
    return this.dice.pick(MEMBERS)
  }

  instrument(market?: Market) {
    return this.dice.pick(
      [...this.state.instruments.values()].filter(({ rules }) => rules.market === (market ?? rules.market)),
    )
  }

  scope() {
    return this.dice.chance(0.3)
      ? { market: this.dice.pick(['RPM', 'RIF']) }
      : { instruments: [this.instrument().code] }
  }

  price(instrument: Instrument) {
    const { dice } = this
    return printGrosze(
      instrument.rules.product === 'futures'
        ? referenceOf(instrument) + dice.between(-8, 8) * (dice.chance(0.1) ? 90 : 10)
        : 2500 + dice.between(-6, 6) * 7,
    )
  }

  quantity({ rules }: Instrument) {
    return rules.product === 'futures'
      ? this.dice.between(1, 12)
      : this.dice.pick([1, 333, 5000, 41_000, 250_000, 1_000_000])
  }

  order(fits = (_status: string) => true) {
    const orders = [...this.state.members.values()].flatMap((member) => [...member.orders.values()])
    const found = this.dice.pick(orders.filter(({ status }) => fits(status)))
    return {
      member: found?.member ?? 'ALFA',
      id: found?.id ?? 'none',
      instrument: this.state.instruments.get(found?.instrument ?? 'PMOZE')!,
    }
  }

  /** One that fits if there is any, but now and then one that does not. */
  record<Item>(table: Table<Item>, fits: (item: Item) => unknown = () => true): Item | undefined {
    const all = [...table.live.values()]
    return (this.dice.chance(0.9) ? this.dice.pick(all.filter(fits)) : undefined) ?? this.dice.pick(all)
  }

  date(least: number, most: number) {
    return addDays(this.state.today, this.dice.between(least, most))
  }

  minutesOn(least: number, most: number) {
    return printInstant(this.now + this.dice.between(least, most) * MINUTE)
  }

  clockTime(fromHour: number, toHour: number) {
    return printTimeOfDay(timeOfDay(this.dice.between(fromHour, toHour), this.dice.pick([0, 1, 30])))
  }

  /** With what LIVE-6 asks for. */
  by(authority: string) {
    return { by: authority, decider: 'Decider', decidedAt: printInstant(this.now), ref: '1/2017' }
  }

  /** In a live venue, the oldest day that still waits for something. */
  waitingDate(waits: (day: ReturnType<State['records']['days']['edit']>) => unknown) {
    return this.state.profile.mode === 'live' ? this.state.records.days.live.values().find(waits)?.date : undefined
  }
}

/** How often a command is sent, and its fields. */
export type Recipe = [weight: number, fields: (cast: Cast) => object]
