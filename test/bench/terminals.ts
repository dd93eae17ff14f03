import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { PASSWORD, startLive } from '#test/support/live.ts'
import { switchTerminalOn } from '#test/service/terminal/venue.ts'
import type { Load, Measured } from './terminals.worker.ts'

export interface TerminalFigures {
  terminals: number
  orders: number
  /** Answered, from the first order's time to the last answer. */
  ordersPerSecond: number
  trades: number
  /** From when an order was due to be sent to its answer, so that a stall counts against every order that it delays. */
  medianMs: number
  p99Ms: number
  worstMs: number
  /** Of views, to all the terminals together. */
  updatesPerSecond: number
}

const INSTRUMENT = 'PMOZE_A'

/**
 * Terminals of as many members trade one instrument in a live venue over loopback, at a fixed rate, each following the
 * views that the page does. The terminals run in a thread of their own. The default run is long enough to hold a checkpoint.
 */
export async function benchTerminals({
  terminals = 50,
  ordersPerSecond = 2000,
  seconds = 30,
} = {}): Promise<TerminalFigures> {
  const members = Array.from({ length: terminals }, (_, index) => `M${index + 1}`)
  const live = await startLive('2017-06-13T11:10', [
    { cmd: 'instrument.list', code: INSTRUMENT, rulebook: 'oze' },
    ...members.flatMap((member) => [
      { cmd: 'member.add', id: member },
      { cmd: 'clearing.limit', member, amount: '1000000000.00' },
      { cmd: 'clearing.holding', member, instrument: INSTRUMENT, quantity: 1e11 },
    ]),
  ])
  try {
    const offset = live.clock.time - Date.now()
    live.clock.now = () => Date.now() + offset
    const url = await switchTerminalOn(live)
    const logins = members.map((member) => member.toLowerCase())
    const load: Load = { url, logins, password: PASSWORD, instrument: INSTRUMENT, ordersPerSecond, seconds }
    const worker = new Worker(new URL('terminals.worker.ts', import.meta.url), { workerData: load })
    const [{ latenciesMs, elapsedMs, updates }] = (await once(worker, 'message')) as [Measured]
    await worker.terminate()

    let journaled = 0
    for (const row of live.venue.journal.rows()) if (row.requestId !== null && row.refusal === null) journaled += 1
    const orders = latenciesMs.length
    if (journaled !== orders) throw new Error(`${orders} orders were answered, but ${journaled} are in the journal.`)
    const sorted = latenciesMs.toSorted()
    const percentile = (share: number): number => sorted[Math.ceil(share * orders) - 1] ?? NaN
    return {
      terminals,
      orders,
      ordersPerSecond: (1000 * orders) / elapsedMs,
      trades: live.venue.state.counters.trade,
      medianMs: percentile(0.5),
      p99Ms: percentile(0.99),
      worstMs: percentile(1),
      updatesPerSecond: (1000 * updates) / elapsedMs,
    }
  } finally {
    await live.remove()
  }
}
