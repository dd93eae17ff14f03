import { resultsOf } from '#main/engine/clearing/results.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { createState } from '#main/engine/state/state.ts'
import { present } from '#main/engine/invariant.ts'
import { readInstant } from '#shared/time.ts'

type Line = Record<string, unknown>

/** An engine without a file, driven by scenario lines. */
export function testVenue(lines: Line[] = []) {
  const state = createState(new History())

  function attempt(line: Line) {
    const at = typeof line.at === 'string' ? present(readInstant(line.at, state.today), 'a time') : state.now
    return execute(state, line, at)
  }

  /** Throws if one is refused; returns the events of all. */
  function run(...commands: Line[]) {
    return commands.flatMap((line) => {
      const { events, refusal } = attempt(line)
      if (refusal) throw new Error(`${JSON.stringify(line)} was refused: ${JSON.stringify(refusal)}`)
      return events
    })
  }

  run(...lines)
  return {
    state,
    attempt,
    run,
    /** The refusal's code, or null. */
    refused: (line: Line) => attempt(line).refusal?.code ?? null,
    ask: (line: Line) => attempt(line).result,
    duties: (kind?: string) => openDuties(state).filter((duty) => duty.kind === (kind ?? duty.kind)),
    results: (code: string, date = state.today) => resultsOf(state, instrumentOf(state, code), date),
  }
}

export const at = (text: string) => present(readInstant(text, null), 'a time')

export const MONTH = 'F_TGe24_M-07-17'

/** Three members with ample cover, a green certificate and a month's future. */
export function opening(time: string, mode = 'rehearsal'): Line[] {
  const members = ['ALFA', 'BETA', 'GAMA']
  return [
    { at: time, cmd: 'venue.open', seed: 'test', mode },
    { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
    {
      cmd: 'instrument.list',
      code: MONTH,
      rulebook: 'rif-2017',
      tenor: 'month',
      delivery: '2017-07-01',
      reference: '160.00',
    },
    ...members.flatMap((id) => [
      { cmd: 'member.add', id },
      { cmd: 'clearing.limit', member: id, amount: '1000000.00' },
      { cmd: 'clearing.holding', member: id, instrument: 'PMOZE_A', quantity: 1_000_000 },
    ]),
  ]
}

let orders = 0
export function order(
  member: string,
  side: string,
  instrument: string,
  quantity: number,
  price: string,
  rest: Line = {},
): Line {
  return { cmd: 'order.place', member, id: `o${++orders}`, instrument, side, quantity, price, ...rest }
}

/** BETA sells to ALFA. */
export const crossing = (instrument: string, quantity: number, price: string): Line[] => [
  order('BETA', 'sell', instrument, quantity, price),
  order('ALFA', 'buy', instrument, quantity, price),
]
