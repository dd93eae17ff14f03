import type { InputOf } from '#shared/commands/index.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import type { Scene } from '../world/scene.ts'
import type { Halt } from './halting.ts'

export const ASK_EXTENSION = m('Ask the Board to extend the suspension', 'Poproś Zarząd o przedłużenie zawieszenia')

const EXTENDED = {
  subject: m('Resolution: the {market} stays suspended', 'Uchwała: {market} pozostaje zawieszony'),
  body: m(
    'Resolution {ref}: the suspension of the {market} is extended until its cause is gone. We expect trading to resume on {expected}.',
    'Uchwała nr {ref}: zawieszenie obrotu na {market} zostaje przedłużone do ustania przyczyny. Przewidywane wznowienie: {expected}.',
  ),
}

/** From the all-clear until the chair has acted on it. */
const TIME_TO_LIFT = 5 * MINUTE
/** Near the end of a suspension that will not lapse, the chair cannot know that the release will come in time. */
const END_IN_SIGHT = 30 * MINUTE

export const extension = (id: string, until: Instant): InputOf<'trading.extend'> => ({
  cmd: 'trading.extend',
  id,
  by: 'board',
  until: printInstant(until),
  reason: 'Przyczyna trwa',
})

/** HALT-3: while the cause lasts the Board extends when asked. For the clearing house's demand it may be owed (HALT-2). */
export function extending(scene: Scene, { overAt }: Halt, suspensions: Suspension[]): void {
  const last = suspensions.at(-1)
  if (!last) return
  const { id, until, released, extended, lapses, status } = last
  const end = until ?? Infinity
  const isNeeded = end < overAt + TIME_TO_LIFT
  const expected = overAt + 30 * MINUTE
  const warrants = suspensions.map((one) => ({ command: extension(one.id, expected) }))
  const values = { expected: { dateTime: expected } }
  const [answer] = scene.consult('extend', {
    to: 'board',
    about: ASK_EXTENSION,
    matter: 'trading.extend',
    isOptional: lapses || !(isNeeded || end - scene.now <= END_IN_SIGHT),
    isOpen: status === 'active' && !extended && !released && scene.now < overAt,
    outcome: () => 'extended',
    replies: { extended: { ...EXTENDED, via: 'telephone', minutes: [0, 1], values, warrants } },
  })
  scene.duty('extend-suspension', id, () => {
    if (!isNeeded) return []
    if (!answer) return scene.call('extend')
    return answer.at <= scene.now && scene.now < expected ? [extension(id, expected)] : []
  })
}
