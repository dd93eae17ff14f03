import { openDuties } from '#main/engine/duties/reconcile.ts'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState } from '#main/engine/state/state.ts'
import { readInstant } from '#shared/time.ts'

export type Line = { cmd: string; at?: string; [field: string]: unknown }

/** A Monday at 09:00: ALFA holds white and green rights, BETA and GAMA have money. */
export const otcMonday = (mode: 'rehearsal' | 'live' = 'rehearsal'): Line[] => [
  { at: '2017-06-19T09:00', cmd: 'venue.open', seed: 'otc', name: 'Giełda Przykładowa', mode },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia', rspCode: 'R-101' },
  { cmd: 'member.add', id: 'BETA', name: 'Łąkowa Farma Wiatrowa', rspCode: 'R-202' },
  { cmd: 'member.add', id: 'GAMA', name: 'Ciepłownia Źródlana', rspCode: 'R-303' },
  { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' },
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  { cmd: 'clearing.holding', member: 'ALFA', instrument: 'PMEF_F', quantity: 3_000_000 },
  { cmd: 'clearing.holding', member: 'ALFA', instrument: 'PMOZE_A', quantity: 900_000 },
  { cmd: 'clearing.limit', member: 'BETA', amount: '5000000.00' },
  { cmd: 'clearing.limit', member: 'GAMA', amount: '5000000.00' },
]

/** A form by which ALFA sells BETA 2 000 toe, unless `fields` say otherwise. */
export function fax(id: string, form: 'notification' | 'confirmation', receivedAt: string, fields: object = {}): Line {
  const terms = {
    seller: 'ALFA',
    buyer: 'BETA',
    instrument: 'PMEF_F',
    quantity: 2_000_000,
    price: '1250.00',
    ...fields,
  }
  return {
    cmd: 'fax.record',
    id,
    form,
    issuer: form === 'notification' ? terms.seller : terms.buyer,
    receivedAt,
    ...terms,
  }
}

/** A green deal that ALFA enters and its buyer confirms. */
export const greenDeal = (id: string, kind: 'tpr' | 'tpnr', buyer: string, quantity: number): Line[] => [
  {
    cmd: 'otc.enter',
    member: 'ALFA',
    id,
    instrument: 'PMOZE_A',
    kind,
    side: 'sell',
    counterparty: buyer,
    quantity,
    price: '40.00',
  },
  { cmd: 'otc.confirm', member: buyer, id },
]

/** The engine alone, in memory. */
export function venueAfter(...opening: Line[]) {
  const state = createState(new History())
  const refusalOf = (line: Line) => {
    const at = line.at === undefined ? state.now : readInstant(line.at, state.today)!
    return execute(state, line, at).refusal?.reason ?? null
  }
  const run = (...lines: Line[]) => {
    for (const line of lines) {
      const reason = refusalOf(line)
      if (reason) throw new Error(`${JSON.stringify(line)}: ${reason}`)
    }
  }
  run(...opening)
  return {
    state,
    run,
    refusalOf,
    deal: (id: string) => state.records.deals.find(id)!,
    shortfall: (id: string) => state.records.shortfalls.find(id)!,
    duties: (kinds: RegExp) =>
      openDuties(state).flatMap(({ kind, subject }) => (kinds.test(kind) ? `${kind} ${subject}` : [])),
  }
}
