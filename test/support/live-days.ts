import { join } from 'node:path'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { TestClient, TestWorkstation } from '#test/support/live.ts'
import { FUTURE, market, order as placed } from '#test/support/scenarios.ts'

export const order = (member: string, id: string, side: string, price = '25.40', instrument = 'PMOZE_A') =>
  placed(member, id, instrument, side, instrument === FUTURE ? 2 : 1000, price)

export const MARKET = market({ money: '5000000.00', white: 2_000_000 })

/** Begin it on Tuesday 13 June 2017: at 10:50 a crossed book waits for the fixing at 11:00. */
export const BEFORE_THE_FIXING = [
  ...MARKET,
  { at: '10:15', ...order('ALFA', 'keep', 'buy') },
  order('ALFA', 'regret', 'buy', '26.00'),
  order('BETA', 'sell-1', 'sell'),
  order('BETA', 'sell-2', 'sell'),
  { at: '10:50', cmd: 'wait' },
]

export const send = (client: TestClient, command: object) => client.request('command', { command })

/** In place of the first start's rehearsal, which takes a while to make. */
export function writeRehearsal({ folder, clock }: TestWorkstation) {
  const stored = StoredVenue.open(join(folder, 'rehearsal.parkiet'))
  stored.execute({ command: { cmd: 'venue.open', seed: 's' }, at: clock.time })
  stored.commit()
  stored.close()
}
