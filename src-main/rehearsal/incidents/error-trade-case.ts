import { consentOf, otherPartiesOf, statementOf, tradesOfParty } from '#main/engine/error-trades/case.ts'
import { noticesAbout } from '#main/engine/supervision/notices.ts'
import { isOpenCase, type CancellationCase } from '#shared/records/error-trades.ts'
import { sentence } from '#shared/text/translate.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { NO_ANSWER, type Scene } from '../world/scene.ts'
import type { Solution } from '../world/script.ts'
import {
  ERROR_ASKS as ASKS,
  ERROR_LETTERS as LETTERS,
  ERROR_TEACHINGS as TEACHINGS,
  REFUSAL_REASON,
} from './error-trade-words.ts'

/** To call the Board, hear its answer and record it. */
const TIME_TO_DECIDE = 4 * MINUTE

export interface Parties {
  applicant: string
  /** The largest first. */
  buyers: string[]
}

/** When the chair recorded that the notification reached a party. */
function toldAt(scene: Scene, { id, date }: CancellationCase, member: string): Instant | undefined {
  return noticesAbout(scene.state, { thing: 'case', id }, date)
    .filter(({ facts }) => facts.kind === 'case-notification')
    .flatMap(({ recipients }) => recipients)
    .find((recipient) => recipient.member === member && recipient.delivery)?.delivery?.at
}

/** Each party answers some minutes after it has been told. Returns whether one of them never will. */
export function stating(
  scene: Scene,
  found: CancellationCase,
  { buyers }: Parties,
  attitude: 'consent' | 'refuse' | 'silent',
): boolean {
  const { id, instrument, deadline, decided, withdrawn } = found
  const silent = attitude === 'silent' ? buyers.at(-1) : undefined
  const closedAt = (decided ?? withdrawn)?.at ?? Infinity
  for (const member of otherPartiesOf(found)) {
    const values = { member: scene.name(member) }
    const told = toldAt(scene, found, member)
    const at = told === undefined || member === silent ? undefined : scene.after(`statement ${member}`, 1, 4, told)
    const consent = !(attitude === 'refuse' && member === buyers[0])
    const typed = statementOf(found, member)
    if (typed && (typed.recorded.at < (at ?? Infinity) || typed.consent !== consent))
      scene.mistake(typed.recorded.at, TEACHINGS.invented, values)
    if (member === silent && told !== undefined) {
      scene.consult('chase', {
        to: { member },
        about: ASKS.chase,
        isOpen: isOpenCase(found) && scene.now >= scene.after('chase', 5, 5, told),
        outcome: () => 'silent',
        isWorthRepeating: () => true,
        replies: { silent: NO_ANSWER },
      })
    }
    if (at === undefined) continue

    const trades = tradesOfParty(found, member)
    const refusalReason = consent ? null : sentence(REFUSAL_REASON)
    const form = { paper: 'cancellation-statement', member, instrument, trades, consent, refusalReason } as const
    scene.letter(`statement-${member}`, at, { ...LETTERS.statement, from: { member }, via: 'fax', form })
    // One that comes after the deadline, or that a decision has overtaken, cannot be recorded.
    if (!typed && (closedAt !== Infinity || at > (deadline ?? Infinity))) continue
    const statement = { id, member, consent, reason: refusalReason?.finished.pl, receivedAt: printInstant(at) }
    scene.task(`statement-${member}`, TEACHINGS.statement, {
      from: at,
      minutes: 5,
      doneAt: typed?.recorded.at,
      values,
      solution: () => [{ cmd: 'cancellation.statement', ...statement }],
    })
  }
  return silent !== undefined
}

/** The Board goes by the statements that the chair has put on record (ERR-7). */
export function deciding(scene: Scene, found: CancellationCase, hasSilentParty: boolean): void {
  const { id, status, deadline, decided, statements } = found
  const { reached, silent } = consentOf(found)
  const isCollecting = silent.length > 0 && scene.now <= (deadline ?? Infinity)
  const mayCancel = reached && (isCollecting || silent.length === 0)
  const verdict = mayCancel ? 'cancel' : isCollecting && consentOf(found, true).reached ? 'wait' : 'refuse'
  const answers = scene.consult('decide', {
    to: 'board',
    about: ASKS.board,
    isOpen: status === 'notified',
    outcome: () => verdict,
    isWorthRepeating: (last) => last === 'wait' || last !== verdict,
    replies: {
      wait: { ...LETTERS.wait, via: 'telephone', minutes: [0, 0] },
      cancel: { ...LETTERS.cancel, via: 'telephone', minutes: [0, 1] },
      refuse: { ...LETTERS.refuse, via: 'telephone', minutes: [0, 1] },
    },
  })
  if (decided && !decided.atDayEnd) {
    const given = answers.find(({ outcome }) => outcome === (status === 'cancelled' ? 'cancel' : 'refuse'))
    scene.requireGiven(decided.at, given?.at, 'board', 'ERR-7')
  }

  const solution: Solution = () => {
    const heard = answers.findLast(({ at }) => at <= scene.now)?.outcome
    const holds = heard === 'refuse' || (heard === 'cancel' && mayCancel)
    return holds ? [{ cmd: 'cancellation.decide', id, by: 'board', cancel: heard === 'cancel' }] : scene.call('decide')
  }
  // The engine's own deadline moves on once only a refusal is left, so the chance that was lost is marked here.
  const reachedAt = reached && hasSilentParty ? statements.findLast(({ voided }) => !voided)?.recorded.at : undefined
  const isRace = reachedAt !== undefined && deadline !== null && reachedAt + TIME_TO_DECIDE <= deadline
  if (isRace)
    scene.task('decide', TEACHINGS.inTime, {
      from: reachedAt,
      minutes: Infinity,
      latest: deadline,
      doneAt: decided?.at,
      solution,
    })
  scene.duty('decide-case', id, isRace ? () => [] : solution)
}
