import type { LogRow } from '#main/files/order-log/read-log.ts'
import { BOUNDS } from '#shared/commands/fields.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { printGrosze, readGrosze, type Grosze } from '#shared/money.ts'
import { RIGHTS_PER_UNIT } from '../market/cast.ts'
import { placedIn } from './survey.ts'

/** Beyond what its orders need, for what an incident has a member do. */
const SPARE = { grosze: 100_000_000_00, rights: 1_000_000_000 }

/** Cover that bears all of a member's orders in a log at once, even if none is ever cancelled. */
export class Cover {
  readonly #grosze = new Map<string, number>()
  readonly #rights = new Map<string, number>()

  constructor(rows: readonly LogRow[], isCertificate: (code: string) => boolean) {
    const dearest = new Map<string, Grosze>()
    for (const { instrument, price = '' } of placedIn(rows))
      dearest.set(instrument, Math.max(dearest.get(instrument) ?? 0, readGrosze(price) ?? 0))
    const orders = new Map<string, InputOf<'order.place'>>()
    for (const { command } of rows) {
      if (command.cmd !== 'order.place' && command.cmd !== 'order.modify') continue
      const key = `${command.member}\n${command.id}`
      const placed = command.cmd === 'order.place' ? command : orders.get(key)
      if (!placed || !isCertificate(placed.instrument)) continue
      const { member, instrument, side } = placed
      const { quantity = placed.quantity, price = placed.price } = command
      orders.set(key, { ...placed, quantity, price })
      const worth = (quantity * (readGrosze(price ?? '') ?? dearest.get(instrument) ?? 0)) / RIGHTS_PER_UNIT
      if (side === 'buy') add(this.#grosze, member, Math.ceil(worth))
      else add(this.#rights, `${member}\n${instrument}`, quantity)
    }
  }

  limit(member: string): InputOf<'clearing.limit'> {
    const grosze = Math.min(BOUNDS.valueGrosze, SPARE.grosze + (this.#grosze.get(member) ?? 0))
    return { cmd: 'clearing.limit', by: 'clearing', member, amount: printGrosze(grosze) }
  }

  holding(member: string, instrument: string): InputOf<'clearing.holding'> {
    const quantity = Math.min(BOUNDS.holding, SPARE.rights + (this.#rights.get(`${member}\n${instrument}`) ?? 0))
    return { cmd: 'clearing.holding', by: 'clearing', member, instrument, quantity }
  }
}

function add(sums: Map<string, number>, key: string, more: number): void {
  sums.set(key, (sums.get(key) ?? 0) + more)
}
