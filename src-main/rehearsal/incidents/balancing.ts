import { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import type { Duty } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { shock } from '../market/shock.ts'
import { incident } from '../world/incident.ts'
import type { IncidentStart } from '../world/scene.ts'
import { unlessMembers, unlessTrading } from './fitness.ts'
import { contractFor } from './instruments.ts'
import { withinRestrictions } from './restrictions.ts'

const CALL = {
  subject: m('{instrument} has stopped trading', 'Obrót {instrument} stanął'),
  body: m(
    'There is news about the grid, and {instrument} has jumped. Our order is no mistake: that is the price now. When will it trade?',
    'Przyszła wiadomość o stanie sieci i {instrument} skoczył. Nasze zlecenie to nie pomyłka: taki jest teraz kurs. Kiedy zostanie zrealizowane?',
  ),
}

const dutyOf = (start: IncidentStart, { records }: State): Duty | undefined =>
  records.duties.onDates(start.date).find(({ kind, openedAt }) => kind === 'end-balancing' && start.isTry(openedAt))

export const balancing = incident(z.strictObject({}), {
  title: m('A price jumps past its band', 'Kurs wychodzi poza widełki'),
  unfit: (state, at) => unlessTrading(state, at, 'RIF') || unlessMembers(state, 'RIF', 2),
  waiting: {
    needs: m(
      'It needs a contract that takes orders, and is neither suspended nor in balancing.',
      'Wymaga kontraktu, który przyjmuje zlecenia i nie jest zawieszony ani w równoważeniu.',
    ),
    begunAt: (start, state) => dutyOf(start, state)?.openedAt,
    isReady: (start, state) => contractFor(start, state) !== undefined,
  },
  begin(start, state) {
    const contract = contractFor(start, state)
    return contract ? withinRestrictions(state, shock(state, start.cast, start.random('news'), contract, start.at)) : []
  },
  write(scene) {
    const duty = dutyOf(scene, scene.state)
    const callAt = scene.at + MINUTE
    if (!duty || (duty.closedAt ?? Infinity) < callAt) return
    scene.screen = 'contracts'
    scene.memberCalls('call', callAt, 'RIF', { ...CALL, values: { instrument: duty.subject } })
  },
})
