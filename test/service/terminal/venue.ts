import { withTerminals } from '#main/hosts/web/terminal-server.ts'
import { TerminalServer } from '#main/service/terminal/server.ts'
import type { TerminalSettings } from '#shared/api/terminal-server.ts'
import type { TestWorkstation } from '#test/support/live.ts'
import { market, NAMES } from '#test/support/scenarios.ts'

export { FUTURE } from '#test/support/scenarios.ts'

/** For a live venue. GAMA is not admitted to the RPM. */
export const MARKET = market({
  members: [
    { cmd: 'member.add', id: 'ALFA', name: NAMES.ALFA, otcCode: 'A-71' },
    { cmd: 'member.add', id: 'BETA', name: NAMES.BETA, otcCode: 'B-52' },
    { cmd: 'member.add', id: 'DELTA', name: 'Delta Obrót', otcCode: 'D-33' },
    { cmd: 'member.add', id: 'GAMA', name: 'Gama Terminy', otcCode: 'G-94', markets: ['RIF'] },
  ],
})

export const order = (id: string, instrument: string, side: string, quantity: number, price?: string, more = {}) => ({
  cmd: 'order.place',
  id,
  instrument,
  side,
  quantity,
  price,
  ...more,
})

/** LIVE-6 */
export const decidedBy = (by: string, decidedAt: string) => ({ by, decider: 'Zenon Umowny', decidedAt, ref: '7/2017' })

/** Sends a command as the exchange. A refusal is thrown. */
export async function asExchange(live: TestWorkstation, command: object): Promise<void> {
  const answer = await live.venue.submit({ command })
  if (!answer.ok) throw new Error(`${JSON.stringify(command)}: ${JSON.stringify(answer)}`)
}

/** Switches the first venue's terminal on, at a free port of the loopback address, and returns its address. */
export async function switchTerminalOn(
  live: TestWorkstation,
  network: TerminalSettings['network'] = null,
): Promise<string> {
  await withTerminals(live.workstation)
  const server = live.venue.part(TerminalServer)
  await server.set({ port: 0, network })
  return server.status().url ?? ''
}
