import { z } from 'zod'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { TRADERS } from '../market/cast.ts'
import { shock } from '../market/shock.ts'
import { incident } from '../world/incident.ts'
import { contractFor, unlessContractTrades } from './fitness.ts'

const CALL = {
  subject: m('{instrument} has stopped trading', 'Obrót {instrument} stanął'),
  body: m(
    'There is news about the grid, and {instrument} has jumped. Our order is no mistake: that is the price now. When will it trade?',
    'Przyszła wiadomość o stanie sieci i {instrument} skoczył. Nasze zlecenie to nie pomyłka: taki jest teraz kurs. Kiedy zostanie zrealizowane?',
  ),
}

export const balancing = incident(z.strictObject({}), {
  unfit: unlessContractTrades,
  begin(start, state) {
    const contract = contractFor(start, state)
    return contract ? shock(state, start.cast, start.random('news'), contract, start.at) : []
  },
  write(scene) {
    const duty = scene.state.records.duties
      .onDates(scene.date)
      .find(({ kind, openedAt }) => kind === 'end-balancing' && openedAt === scene.at)
    const callAt = scene.at + MINUTE
    if (!duty || (duty.closedAt ?? Infinity) < callAt) return
    scene.screen = 'contracts'
    const from = { member: scene.random('caller').pick(TRADERS.RIF).id }
    scene.letter('call', callAt, { ...CALL, from, via: 'telephone', values: { instrument: duty.subject } })
  },
})
