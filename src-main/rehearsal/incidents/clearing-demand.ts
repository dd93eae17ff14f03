import { z } from 'zod'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { incident } from '../world/incident.ts'
import { extending } from './extending.ts'
import { minutes } from './faults.ts'
import { unlessTrading } from './fitness.ts'
import { resuming, suspending, type Halt } from './halting.ts'

const LETTERS = {
  demand: {
    subject: m('Demand to suspend the {market}', 'Żądanie zawieszenia obrotu na {market}'),
    body: m(
      'Our collateral system cannot value members’ positions, so we cannot guarantee new trades. We demand that trading on the whole {market} be suspended until we release it.',
      'Nasz system zabezpieczeń nie wycenia pozycji członków, więc nie możemy gwarantować nowych transakcji. Żądamy zawieszenia obrotu na całym {market} do czasu, aż wycofamy to żądanie.',
    ),
  },
  rumour: {
    subject: m('We hear that clearing is back', 'Podobno Izba już działa'),
    body: m(
      'A friend at the clearing house says that all is well there now. Can you open the market? We are losing money.',
      'Znajomy z Izby mówi, że u nich już wszystko w porządku. Możecie otworzyć rynek? Tracimy pieniądze.',
    ),
  },
  release: {
    subject: m('Release of the {market}', 'Zgoda na wznowienie obrotu na {market}'),
    body: m(
      'The collateral system works again, and all positions are valued. We withdraw our demand.',
      'System zabezpieczeń znów działa i wszystkie pozycje są wycenione. Wycofujemy nasze żądanie.',
    ),
  },
}

const RECORD_RELEASE = {
  title: m('Record the clearing house’s release', 'Zapisz zgodę Izby na wznowienie'),
  advice: m(
    'Record the release on the suspension’s page. It does not lift the suspension: whoever imposed it does that next.',
    'Zapisz zgodę na stronie zawieszenia. Sama go nie uchyla: robi to następnie ten, kto zawiesił obrót.',
  ),
  rule: 'HALT-4',
}

export const clearingDemand = incident(
  z.strictObject({ market: z.enum(MARKETS).default('RIF'), minutes: minutes(30) }),
  {
    title: m('The clearing house demands a halt', 'Izba żąda zawieszenia obrotu'),
    unfit: (state, at, { market }) => unlessTrading(state, at, market),
    write(scene, { market, minutes: length }) {
      const overAt = scene.at + length * MINUTE
      const halt: Halt = { market, ground: 'clearing', decider: 'officer', overAt }
      const suspensions = suspending(scene, halt, ['demand', { ...LETTERS.demand, from: 'clearing', via: 'fax' }])
      const releases = suspensions.map(({ id }) => ({ cmd: 'clearing.release', id, by: 'clearing' }) as const)
      const warrants = releases.map((command) => ({ command }))
      scene.letter('release', overAt, { ...LETTERS.release, from: 'clearing', via: 'fax', warrants })
      const last = suspensions.at(-1)
      if (!last) return

      const rumourAt = scene.after('rumour', 6, 10, last.since)
      if (rumourAt < overAt) scene.memberCalls('rumour', rumourAt, market, LETTERS.rumour)
      extending(scene, halt, suspensions)
      if (last.ground !== 'clearing') return resuming(scene, halt, suspensions, overAt)
      const { released } = last
      scene.task('release', RECORD_RELEASE, {
        from: overAt,
        minutes: 5,
        doneAt: released?.at,
        solution: () => releases.slice(-1),
      })
      resuming(scene, halt, suspensions, released ? Math.max(released.at, overAt) : undefined)
    },
  },
)
