import { openDuties } from '#main/engine/duties/reconcile.ts'
import { referenceOf } from '#main/engine/futures/bands.ts'
import { routineStep } from '#main/rehearsal/routine.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { Cast } from '#test/simulation/cast.ts'
import { nextCommand, RECIPES } from '#test/simulation/recipes.ts'
import type { Dice } from '#test/support/dice.ts'
import { printGrosze } from '#shared/money.ts'
import { addDays, instantAt, MINUTE, printInstant, timeOfDay, type IsoDate } from '#shared/time.ts'

type Name = keyof typeof RECIPES

/** Sent more often than the simulation would, since they reach back into earlier days. */
const SECOND_THOUGHTS = Object.keys(RECIPES).filter((name): name is Name =>
  /\.(correct|void|retract|restore|extend|join|update|unrestrict|resume|post)$/.test(name),
)

/** Each ends with its own undoing, so that every seed has them all. */
const SLIPS: Name[][] = [
  ['trading.suspend', 'trading.extend', 'trading.retract'],
  ['session.cancel', 'session.restore'],
  ['otc.waive', 'waiver.void'],
  ['certificate.enter', 'certificate.void'],
  ['shortfall.record', 'shortfall.void'],
]

/** Random members and incidents, and a chair who mostly does what is owed, sometimes days late. */
export class Weeks {
  readonly accepted = new Set<string>()
  readonly #venue: StoredVenue
  readonly #dice: Dice
  #sent = 0

  constructor(venue: StoredVenue, dice: Dice) {
    this.#venue = venue
    this.#dice = dice
  }

  /** Ends a minute into the next day. */
  playDay(date: IsoDate): void {
    const dice = this.#dice
    const leavesEarly = dice.chance(0.5)
    this.#passTo(date, timeOfDay(7, 55))
    if (dice.chance(0.9)) this.#doDuties()
    for (let time = timeOfDay(8); time < timeOfDay(13, 40); time += dice.between(2, 14) * MINUTE) {
      this.#passTo(date, time)
      if (dice.chance(0.05)) this.#faxTwice()
      for (let count = dice.between(2, 7); count > 0; count--) this.#send(nextCommand(this.#cast()))
      this.#sendOne(dice.pick(SECOND_THOUGHTS)!)
      if (dice.chance(0.15)) for (const cmd of dice.pick(SLIPS)!) this.#sendOne(cmd)
      if (dice.chance(0.15)) this.#doDuties()
    }
    this.#passTo(date, timeOfDay(13, 56))
    this.#doDuties()
    const slip = this.#mistype()
    this.#passTo(date, timeOfDay(14, 2))
    if (dice.chance(0.8)) this.#doDuties()
    this.#passTo(date, timeOfDay(14, 8))
    this.#report(slip)
    if (dice.chance(0.3)) this.#sendOne('settlement.set')
    for (const [daysAgo, cmd] of [
      [dice.between(0, 2), 'index.record'],
      [dice.between(0, 4), 'index.correct'],
    ] as const)
      this.#send({
        cmd,
        date: addDays(date, -daysAgo),
        value: dice.between(150, 190),
        ...(cmd === 'index.correct' && { reason: 'misread' }),
      })
    if (!leavesEarly) {
      this.#passTo(date, timeOfDay(14, dice.between(20, 50)))
      this.#doDuties()
      this.#doDuties()
      this.#send({ cmd: 'day.close' })
    }
    this.#passTo(addDays(date, 1), MINUTE)
    this.#venue.commit()
  }

  #cast(): Cast {
    return new Cast(this.#dice, this.#venue.state, this.#venue.state.now, `n${++this.#sent}`)
  }

  #passTo(date: IsoDate, time: number): void {
    this.#venue.execute({ command: { cmd: 'wait' }, at: instantAt(date, time) })
  }

  #send(command: { cmd: string; [field: string]: unknown }): void {
    // As JSON, so that fields left undefined are absent.
    const { refusal } = this.#venue.execute({ command: JSON.parse(JSON.stringify(command)), at: this.#venue.state.now })
    if (!refusal) this.accepted.add(command.cmd)
  }

  #sendOne(cmd: Name): void {
    this.#send({ cmd, ...RECIPES[cmd][1](this.#cast()) })
  }

  #doDuties(): void {
    const { state } = this.#venue
    const now = printInstant(state.now)
    for (const duty of openDuties(state)) {
      const { kind, subject: id } = duty
      const [market, date] = id.split(' ')
      if (this.#dice.chance(0.1)) continue
      if (kind === 'hand-over') this.#send({ cmd: 'clearing.handover', market, date })
      else if (kind === 'accept-deals') this.#send({ cmd: 'otc.accept', date: id, trayEmpty: true })
      else if (kind === 'notify-parties') this.#send({ cmd: 'cancellation.notify', id, sentAt: now })
      else if (kind === 'deliver-notice')
        this.#send({ cmd: 'notice.deliver', notice: Number(id), via: 'fax', deliveredAt: now })
      else if (kind === 'resume-trading') this.#send({ cmd: 'trading.resume', id, ...this.#cast().by('board') })
      else if (kind === 'decide-case')
        for (const cancel of [true, false])
          this.#send({ cmd: 'cancellation.decide', id, cancel, ...this.#cast().by('board') })
      else for (const command of routineStep(state, duty, state.now)) this.#send(command)
    }
  }

  /** One bargain's two forms are typed in as two deals, and then joined. */
  #faxTwice(): void {
    const { id } = this.#cast()
    const bargain = { seller: 'BETA', buyer: 'GAMA', instrument: 'PMOZE', quantity: this.#sent, price: '25.00' }
    const fax = { cmd: 'fax.record', ...bargain, receivedAt: printInstant(this.#venue.state.now) }
    this.#send({ cmd: 'outage.start' })
    this.#send({ ...fax, id, form: 'notification', issuer: 'BETA' })
    this.#send({ ...fax, id: `${id}b`, form: 'confirmation', issuer: 'GAMA' })
    this.#sendOne('fax.join')
  }

  /** A last-minute trade, whose cancellation will come after the results are out. */
  #mistype(): string {
    const { id, state } = this.#cast()
    const quarter = state.instruments.get('F_TGe24_Q-04-17') ?? this.#cast().instrument('RIF')
    const terms = {
      cmd: 'order.place',
      id,
      instrument: quarter.code,
      quantity: 2,
      price: printGrosze(referenceOf(quarter)),
    }
    this.#send({ cmd: 'orders.cancel', instrument: quarter.code, reason: 'clears the way' })
    this.#send({ cmd: 'trading.unrestrict', instruments: [quarter.code], ...this.#cast().by('board') })
    for (const member of ['ALFA', 'BETA']) this.#send({ cmd: 'member.release', member })
    this.#send({ ...terms, member: 'BETA', side: 'sell' })
    this.#send({ ...terms, member: 'ALFA', side: 'buy' })
    return id
  }

  #report(id: string): void {
    const { state } = this.#venue
    const now = printInstant(state.now)
    this.#send({ cmd: 'cancellation.request', id, member: 'ALFA', order: id, error: 'price', receivedAt: now })
    this.#send({ cmd: 'cancellation.notify', id, sentAt: now })
    for (const member of state.members.keys())
      this.#send({ cmd: 'cancellation.statement', id, member, consent: true, receivedAt: now })
  }
}
