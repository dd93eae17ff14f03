import { isListedOn } from '#main/engine/state/lookup.ts'
import { whoMayLift } from '#main/engine/supervision/suspensions.ts'
import type { InputOf } from '#shared/commands/index.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { haltRulebook, MARKET_RULES } from '#shared/rulebooks/index.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import type { Ground, Market } from '#shared/vocabulary.ts'
import { declined } from '../world/board.ts'
import type { Answer, Feedback, LetterDraft, Scene, WarrantDraft } from '../world/scene.ts'
import type { Solution } from '../world/script.ts'
import { unlessTrading } from './fitness.ts'
import { preferring } from './instruments.ts'

type Decider = 'chair' | 'officer' | 'board'

export interface Halt {
  market: Market
  ground: Ground
  /** The lowest authority that may suspend for it (HALT-1). */
  decider: Decider
  /** When its cause is gone. */
  overAt: Instant
  /** A deadline sooner than the usual, such as the fixing. */
  latest?: Instant
}

const ASK = m('Ask for a decision to suspend the {market}', 'Poproś o decyzję o zawieszeniu {market}')
const ASK_RESUMPTION = m('Ask for a decision to resume the {market}', 'Poproś o decyzję o wznowieniu {market}')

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
  tooSoon: {
    title: m('Trading resumed before the cause was gone', 'Obrót wznowiono przed ustaniem przyczyny'),
    advice: m(
      'Keep trading suspended until those who reported the trouble say that it is over. A member’s word is not enough.',
      'Utrzymaj zawieszenie, aż ten, kto zgłosił problem, potwierdzi jego koniec. Słowo członka giełdy nie wystarczy.',
    ),
    rule: 'HALT-4',
  },
} satisfies Record<string, Feedback>

/** COR-2 */
const retraction = ({ retractedFor, voided, endedAt }: Suspension): { voided: { at: Instant } | null } => ({
  voided: retractedFor === null ? null : (voided ?? { at: endedAt ?? 0 }),
})

/** The suspensions of the whole market that were imposed while the cause lasted. */
function suspensionsFor(scene: Scene, { market, ground, overAt }: Halt): Suspension[] {
  const { state, date, script } = scene
  const codes = [...state.instruments.values()]
    .filter((instrument) => instrument.rules.market === market && isListedOn(instrument, date))
    .map(({ code }) => code)
  const isForEarlierCause = (one: Suspension): boolean =>
    one.ground !== ground &&
    script.warrants.some(
      ({ command, until = Infinity }) =>
        command?.cmd === 'trading.suspend' && command.ground === one.ground && one.since < until,
    )
  const imposed = state.records.suspensions
    .onDates(date, state.today)
    .filter((one) => one.since >= scene.at && one.since < overAt && scene.stands(retraction(one)))
    .filter((one) => codes.every((code) => one.instruments.includes(code)) && !isForEarlierCause(one))
  // One on a wrong ground is a mistake, but it did stop the market.
  return preferring(imposed, (one) => one.ground === ground)
}

export const suspension = (scene: Scene, { market, ground }: Halt, by: Decider): InputOf<'trading.suspend'> => ({
  cmd: 'trading.suspend',
  id: `Z-${scene.number}`,
  by,
  market,
  ground,
  reason: 'Zgłoszenie w skrzynce',
})

/** One that lapses too early may be imposed again, for as long as the cause lasts. */
const whileItLasts = (scene: Scene, halt: Halt, by: Decider): WarrantDraft[] => [
  { command: suspension(scene, halt, by), until: halt.overAt, isRepeatable: true },
]

/** Whoever may decide can be asked, though only the lowest authority is prompted. Returns the first answer. */
function askingToSuspend(scene: Scene, halt: Halt, isOpen: boolean): (Answer<string> & { by: Decider }) | undefined {
  const { market, ground, decider } = halt
  const powers = MARKET_RULES[market].suspensions.powers[ground]
  return (['officer', 'board'] as const)
    .filter((by) => by === decider || (by === 'board' && powers.includes(by)))
    .flatMap((by) =>
      scene
        .consult(by === decider ? 'suspend' : 'suspend-board', {
          to: by,
          about: ASK,
          matter: by === 'board' ? 'trading.suspend' : undefined,
          isOptional: by !== decider,
          isOpen,
          outcome: () => 'suspend',
          replies: {
            suspend: { ...LETTERS.suspend, via: 'telephone', minutes: [0, 1], warrants: whileItLasts(scene, halt, by) },
          },
        })
        .map((answer) => ({ ...answer, by })),
    )
    .toSorted((a, b) => a.askedAt - b.askedAt)[0]
}

/** From the alarm to the suspension. */
export function suspending(scene: Scene, halt: Halt, alarm: [key: string, letter: LetterDraft]): Suspension[] {
  const { market, ground, decider, overAt, latest } = halt
  Object.assign(scene.values, { market, ground: { term: `ground.${ground}` } })
  scene.screen = 'suspensions'
  scene.rulebook = haltRulebook(market)
  scene.basis = basisOf(ground, decider)
  const suspensions = suspensionsFor(scene, halt)
  const [first] = suspensions
  const isOwn = decider === 'chair'
  scene.letter(alarm[0], scene.at, { ...alarm[1], warrants: isOwn ? whileItLasts(scene, halt, decider) : [] })

  const answer = askingToSuspend(scene, halt, !first && scene.now < overAt)
  if (!isOwn) {
    const solution: Solution = () => scene.call('suspend')
    scene.task('ask', TEACHINGS.ask, { from: scene.at, minutes: 5, doneAt: answer?.askedAt, solution })
  }
  const from = isOwn ? scene.at : answer?.at
  if (from !== undefined && from < overAt) {
    scene.task('suspend', TEACHINGS.suspend, {
      from,
      minutes: 5,
      latest: isOwn ? latest : undefined,
      doneAt: first?.since,
      solution: () => [suspension(scene, halt, isOwn ? decider : (answer?.by ?? decider))],
    })
  }
  return suspensions
}

const lifting = (suspensions: Suspension[], by: Decider): WarrantDraft[] =>
  suspensions.map(({ id }) => ({ command: { cmd: 'trading.resume', id, by } }))

/** From the all-clear to trading again. `clearAt` is when the chair may act on it; undefined while that is not known. */
export function resuming(scene: Scene, halt: Halt, suspensions: Suspension[], clearAt: Instant | undefined): void {
  const { market, overAt } = halt
  const last = suspensions.at(-1)
  if (!last) return
  const active = suspensions.filter(({ endedAt }) => endedAt === null)
  const endedAt = active.length > 0 ? null : Math.max(...suspensions.map((one) => one.endedAt ?? 0))
  const [lowest] = whoMayLift(last)
  const lifter = lowest === 'officer' || lowest === 'board' ? lowest : 'chair'
  scene.consult('resume', {
    to: 'board',
    about: ASK_RESUMPTION,
    matter: 'trading.resume',
    isOptional: true,
    isOpen: endedAt === null,
    outcome: () => (scene.now >= (clearAt ?? Infinity) ? 'resume' : 'declined'),
    isWorthRepeating: (outcome) => outcome === 'declined',
    replies: {
      resume: { ...LETTERS.resume, via: 'telephone', minutes: [0, 1], warrants: lifting(suspensions, 'board') },
      declined: declined('trading.resume'),
    },
  })
  if (endedAt !== null && endedAt < overAt) {
    // HALT-2: on the RIF it lapses at the close, which lets nobody trade.
    const isClosed = market === 'RIF' && unlessTrading(scene.state, endedAt, market)
    // One lifted in another's name is already a decision that was not given.
    if (!isClosed && (last.lifted?.by ?? 'chair') === 'chair') scene.mistake(endedAt, TEACHINGS.tooSoon)
    return
  }

  const from = clearAt === undefined || lifter === 'chair' ? clearAt : scene.after('lift', 1, 1, clearAt)
  if (lifter !== 'chair' && from !== undefined) {
    const warrants = lifting(suspensions, lifter)
    scene.letter('lift', from, { ...LETTERS.resume, from: lifter, via: 'telephone', warrants })
  }
  const solution: Solution = () =>
    scene.now < (from ?? Infinity)
      ? []
      : active.map((one) => ({ cmd: 'trading.resume', id: one.id, by: whoMayLift(one)[0] }))
  if (!last.lapses) scene.duty('resume-trading', last.id, solution)
  else if (from !== undefined && (endedAt === null || endedAt >= from - MINUTE))
    scene.task('resume', TEACHINGS.resume, { from, minutes: 5, doneAt: endedAt, solution })
}
