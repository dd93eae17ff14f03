import { isListedOn } from '#main/engine/state/lookup.ts'
import { whoMayLift } from '#main/engine/supervision/suspensions.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import type { Ground, Market } from '#shared/vocabulary.ts'
import type { Scene, Feedback } from '../world/scene.ts'
import type { Solution } from '../world/script.ts'
import { unlessTrading } from './fitness.ts'

export interface Halt {
  market: Market
  ground: Ground
  /** The lowest authority that may suspend for it (HALT-1). */
  decider: 'chair' | 'officer' | 'board'
  /** When its cause is gone. */
  overAt: Instant
  /** A deadline sooner than the usual, such as the fixing. */
  latest?: Instant
  /** Whether the incident itself asks the Board for a longer suspension or an extension, and judges it (HALT-3). */
  mayExtend?: boolean
}

const ASK = m('Ask for a decision to suspend the {market}', 'Poproś o decyzję o zawieszeniu {market}')
export const ASK_EXTENSION = m('Ask the Board to extend the suspension', 'Poproś Zarząd o przedłużenie zawieszenia')

const LETTERS = {
  suspend: {
    subject: m('Decision: suspend the {market}', 'Decyzja: zawiesić {market}'),
    body: m(
      'Decision {ref}: trading on the whole {market} is suspended. The ground is {ground}. Record it at once, and see to the notices.',
      'Decyzja nr {ref}: obrót na całym {market} zostaje zawieszony. Podstawa: {ground}. Proszę od razu to zapisać i zadbać o powiadomienia.',
    ),
  },
  resume: {
    subject: m('Decision: resume the {market}', 'Decyzja: wznowić {market}'),
    body: m(
      'The cause is gone, so the suspension of the {market} is lifted. Record it and let trading resume.',
      'Przyczyna ustała, więc zawieszenie {market} zostaje uchylone. Proszę to zapisać i wznowić obrót.',
    ),
  },
}

const TEACHINGS = {
  ask: {
    title: ASK,
    advice: m(
      'On this ground the chair cannot suspend the {market} alone. Call at once somebody who can.',
      'Na tej podstawie przewodniczący nie może sam zawiesić {market}. Od razu zadzwoń do kogoś, kto może.',
    ),
    rule: 'HALT-1',
  },
  suspend: {
    title: m('Suspend the {market}', 'Zawieś obrót na {market}'),
    advice: m(
      'Press F9, take the whole {market} and the ground “{ground}”, and leave the length at its longest: lifting early is easy.',
      'Naciśnij F9, wybierz cały {market} i podstawę „{ground}”. Zostaw najdłuższy czas: zawieszenie łatwo uchylić wcześniej.',
    ),
    rule: 'HALT-1',
  },
  resume: {
    title: m('Resume trading on the {market}', 'Wznów obrót na {market}'),
    advice: m(
      'Lift the suspension as soon as its cause is gone. Left alone, it runs on to its end.',
      'Uchyl zawieszenie, gdy tylko ustanie przyczyna. Inaczej potrwa do końca swojego terminu.',
    ),
    rule: 'HALT-4',
  },
  wrongGround: {
    title: m('The suspension names the wrong ground', 'Zawieszenie ma niewłaściwą podstawę'),
    advice: m(
      'The ground was “{ground}”. It decides who may suspend, who is notified and how the suspension ends.',
      'Właściwa podstawa to „{ground}”. Od niej zależy, kto może zawiesić obrót, kogo się powiadamia i jak zawieszenie się kończy.',
    ),
    rule: 'HALT-1',
  },
  tooSoon: {
    title: m('Trading resumed before the cause was gone', 'Obrót wznowiono przed ustaniem przyczyny'),
    advice: m(
      'Keep trading suspended until those who reported the trouble say that it is over. A member’s word is not enough.',
      'Utrzymaj zawieszenie, aż ten, kto zgłosił problem, potwierdzi jego koniec. Słowo członka giełdy nie wystarczy.',
    ),
    rule: 'HALT-4',
  },
} satisfies Record<string, Feedback>

/** The suspensions of the whole market that were imposed while the cause lasted. */
function suspensionsFor(scene: Scene, { market, overAt }: Halt): Suspension[] {
  const { state, date } = scene
  const codes = [...state.instruments.values()]
    .filter((instrument) => instrument.rules.market === market && isListedOn(instrument, date))
    .map(({ code }) => code)
  return state.records.suspensions
    .onDates(date, state.today)
    .filter(
      ({ since, instruments, retractedFor }) =>
        since >= scene.at &&
        since < overAt &&
        retractedFor === null &&
        codes.every((code) => instruments.includes(code)),
    )
}

/** From the alarm, which the incident writes, to the suspension. */
export function suspending(scene: Scene, halt: Halt): Suspension[] {
  const { market, ground, decider, overAt, latest } = halt
  Object.assign(scene.values, { market, ground: { term: `ground.${ground}` } })
  scene.screen = 'suspensions'
  scene.rulebook = haltRulebook(market)
  scene.basis = basisOf(ground, decider)
  const suspensions = suspensionsFor(scene, halt)
  const [first] = suspensions
  for (const { id } of suspensions) scene.script.warranted.add(id)
  if (first && first.ground !== ground) scene.mistake(first.since, TEACHINGS.wrongGround)

  let from: Instant | undefined = scene.at
  if (decider !== 'chair') {
    const [answer] = scene.consult('suspend', {
      to: decider,
      about: ASK,
      isOpen: !first && scene.now < overAt,
      outcome: () => 'suspend',
      replies: { suspend: { ...LETTERS.suspend, via: 'telephone', minutes: [0, 1] } },
    })
    const solution: Solution = () => scene.call('suspend')
    scene.task('ask', TEACHINGS.ask, { from, minutes: 5, doneAt: answer?.askedAt, solution })
    from = answer?.at
  }
  if (first && first.imposed.by !== 'chair' && !(first.extended && !first.extensions && halt.mayExtend))
    scene.requireGiven(
      first.since,
      decider === 'chair' ? undefined : from,
      decider === 'officer' ? decider : 'board',
      'HALT-1',
    )
  if (!halt.mayExtend) scene.requireGiven(first?.extensions?.[0]?.at, undefined, 'board', 'HALT-3')
  if (from !== undefined && from < overAt) {
    const reason = 'Zgłoszenie w skrzynce'
    scene.task('suspend', TEACHINGS.suspend, {
      from,
      minutes: 5,
      latest: decider === 'chair' ? latest : undefined,
      doneAt: first?.since,
      solution: () => [{ cmd: 'trading.suspend', id: `Z-${scene.number}`, by: decider, market, ground, reason }],
    })
  }
  return suspensions
}

/** From the all-clear to trading again. `clearAt` is when the chair may act on it; undefined while that is not known. */
export function resuming(scene: Scene, halt: Halt, suspensions: Suspension[], clearAt: Instant | undefined): void {
  const { decider, overAt } = halt
  const last = suspensions.at(-1)
  if (!last) return
  const active = suspensions.filter(({ endedAt }) => endedAt === null)
  const endedAt = active.length > 0 ? null : Math.max(...suspensions.map((one) => one.endedAt ?? 0))
  if (endedAt !== null && endedAt < overAt) {
    // HALT-2: on the RIF it lapses at the close, which lets nobody trade.
    const isClosed = halt.market === 'RIF' && unlessTrading(scene.state, endedAt, 'RIF')
    if (!isClosed) scene.mistake(endedAt, TEACHINGS.tooSoon)
    return
  }

  const from = clearAt === undefined || decider === 'chair' ? clearAt : scene.after('lift', 1, 1, clearAt)
  if (decider !== 'chair') {
    if (from !== undefined) scene.letter('lift', from, { ...LETTERS.resume, from: decider, via: 'telephone' })
    scene.requireGiven(last.lifted?.at, from, decider, 'HALT-4')
  }
  const solution: Solution = () =>
    scene.now < (from ?? Infinity)
      ? []
      : active.map((one) => ({ cmd: 'trading.resume', id: one.id, by: whoMayLift(one)[0] }))
  if (!last.lapses) scene.duty('resume-trading', last.id, solution)
  else if (from !== undefined && (endedAt === null || endedAt >= from - MINUTE))
    scene.task('resume', TEACHINGS.resume, { from, minutes: 5, doneAt: endedAt, solution })
}
