import { z } from 'zod'
import type { Suspension } from '#shared/records/supervision.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { TRADERS } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import type { Scene } from '../world/scene.ts'
import { minutes } from './faults.ts'
import { unlessTrading } from './fitness.ts'
import { ASK_EXTENSION, resuming, suspending, type Halt } from './halting.ts'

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
  extended: {
    subject: m('Resolution: the {market} stays suspended', 'Uchwała: {market} pozostaje zawieszony'),
    body: m(
      'Resolution {ref}: the suspension of the {market} is extended until the clearing house releases it. We expect trading to resume on {expected}.',
      'Uchwała nr {ref}: zawieszenie obrotu na {market} zostaje przedłużone do czasu zgody Izby. Przewidywane wznowienie: {expected}.',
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

const RELEASE_MINUTES = 5
/** The Board hears of an extension only this near the suspension's end, or if the release cannot come in time. */
const END_IN_SIGHT = 30 * MINUTE

/** HALT-2: a suspension whose end comes before the release needs the Board's extension. */
function extending(scene: Scene, suspension: Suspension, overAt: Instant): void {
  const { id, until, released, extended, extensions, status } = suspension
  const end = until ?? Infinity
  const isNeeded = end < overAt + RELEASE_MINUTES * MINUTE
  const expected = overAt + 30 * MINUTE
  scene.values.expected = { dateTime: expected }
  const [answer] = scene.consult('extend', {
    to: 'board',
    about: ASK_EXTENSION,
    isOpen:
      status === 'active' &&
      !extended &&
      !released &&
      scene.now < overAt &&
      (isNeeded || end - scene.now <= END_IN_SIGHT),
    outcome: () => 'extended',
    replies: { extended: { ...LETTERS.extended, via: 'telephone', minutes: [0, 1] } },
  })
  scene.requireGiven(extensions?.[0]?.at, answer?.at, 'board', 'HALT-3')
  scene.duty('extend-suspension', id, () => {
    if (!isNeeded) return []
    if (!answer) return scene.call('extend')
    const isGiven = answer.at <= scene.now && scene.now < expected
    return isGiven
      ? [{ cmd: 'trading.extend', id, by: 'board', until: printInstant(expected), reason: 'Brak zgody Izby' }]
      : []
  })
}

export const clearingDemand = incident(
  z.strictObject({ market: z.enum(MARKETS).default('RIF'), minutes: minutes(30) }),
  {
    unfit: (state, at, { market }) => unlessTrading(state, at, market),
    write(scene, { market, minutes: length }) {
      const overAt = scene.at + length * MINUTE
      const halt: Halt = { market, ground: 'clearing', decider: 'officer', overAt, mayExtend: true }
      const suspensions = suspending(scene, halt)
      const last = suspensions.at(-1)
      // Nobody has asked the Board for a longer suspension from the start.
      if (last?.extended && !last.extensions) scene.requireGiven(last.since, undefined, 'board', 'HALT-3')
      scene.letter('demand', scene.at, { ...LETTERS.demand, from: 'clearing', via: 'fax' })
      scene.letter('release', overAt, { ...LETTERS.release, from: 'clearing', via: 'fax' })
      if (!last) return

      const rumourAt = scene.after('rumour', 6, 10, last.since)
      const member = scene.random('caller').pick(TRADERS[market]).id
      if (rumourAt < overAt) scene.letter('rumour', rumourAt, { ...LETTERS.rumour, from: { member }, via: 'telephone' })
      if (last.ground !== 'clearing') return resuming(scene, halt, suspensions, overAt)
      const { id, released, extended } = last
      extending(scene, last, overAt)
      scene.requireGiven(released?.at, overAt, 'clearing', 'HALT-4')
      scene.task('release', RECORD_RELEASE, {
        from: overAt,
        minutes: RELEASE_MINUTES,
        doneAt: released?.at,
        solution: () => [{ cmd: 'clearing.release', id, by: 'clearing' }],
      })
      resuming(
        scene,
        { ...halt, decider: extended ? 'board' : halt.decider },
        suspensions,
        released ? Math.max(released.at, overAt) : undefined,
      )
    },
  },
)
