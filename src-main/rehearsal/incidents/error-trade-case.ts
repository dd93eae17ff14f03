import { consentOf, otherPartiesOf, tradesOfParty } from '#main/engine/error-trades/case.ts'
import { noticesAbout } from '#main/engine/supervision/notices.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { isOpenCase, type CancellationCase } from '#shared/records/error-trades.ts'
import { sentence } from '#shared/text/translate.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { declined } from '../world/board.ts'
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

/** When the chair recorded that each notification reached a party. A corrected request is notified again (COR-1). */
function toldAt(scene: Scene, { id, date }: CancellationCase, member: string): (Instant | undefined)[] {
  return noticesAbout(scene.state, { thing: 'case', id }, date)
    .filter(({ facts }) => facts.kind === 'case-notification')
    .flatMap(({ recipients }) => recipients)
    .filter((recipient) => recipient.member === member)
    .map(({ delivery }) => delivery?.at)
}

/** A party's annex 4, some minutes after each notification. Only the answer to the last one is to be recorded. */
export function answering(scene: Scene, found: CancellationCase, member: string, consent: boolean): void {
  const { id, instrument, deadline, decided, withdrawn, statements } = found
  const longest = Math.min(4, scene.rules.RIF.statementMinutes.value - 1)
  const trades = tradesOfParty(found, member)
  const refusalReason = consent ? null : sentence(REFUSAL_REASON)
  const form = { paper: 'cancellation-statement', member, instrument, trades, consent, refusalReason } as const
  const rounds = toldAt(scene, found, member)
  for (const [round, told] of rounds.entries()) {
    if (told === undefined) continue
    const at = scene.after(`statement ${member}`, Math.min(1, longest), longest, told)
    const key = `statement-${member}${round > 0 ? `-${round + 1}` : ''}`
    const command: InputOf<'cancellation.statement'> = {
      cmd: 'cancellation.statement',
      id,
      member,
      consent,
      reason: refusalReason?.finished.pl,
      receivedAt: printInstant(at),
    }
    const isLast = found.notified !== null && round === rounds.length - 1
    scene.letter(key, at, {
      ...LETTERS.statement,
      from: { member },
      via: 'fax',
      form,
      warrants: isLast ? [{ command }] : [],
    })
    const typed = statements.find((one) => one.member === member && scene.stands(one))
    // One that comes after the deadline, or that a decision has overtaken, cannot be recorded.
    if (!isLast || (!typed && (decided || withdrawn || at > (deadline ?? Infinity)))) continue
    scene.task(key, TEACHINGS.statement, {
      from: at,
      minutes: 5,
      doneAt: typed?.recorded.at,
      values: { member: scene.name(member) },
      solution: () => [command],
    })
  }
}

/** Returns whether a party will never answer. `buyers` has the largest first. */
export function stating(
  scene: Scene,
  found: CancellationCase,
  buyers: string[],
  attitude: 'consent' | 'refuse' | 'silent',
): boolean {
  const silent = attitude === 'silent' ? buyers.at(-1) : undefined
  for (const member of otherPartiesOf(found)) {
    if (member !== silent) {
      answering(scene, found, member, !(attitude === 'refuse' && member === buyers[0]))
      continue
    }
    const [told] = toldAt(scene, found, member)
    if (told === undefined) continue
    scene.consult('chase', {
      to: { member },
      about: ASKS.chase,
      isOpen: isOpenCase(found) && scene.now >= scene.after('chase', 5, 5, told),
      outcome: () => 'silent',
      isWorthRepeating: () => true,
      replies: { silent: NO_ANSWER },
    })
  }
  return silent !== undefined
}

/** ERR-5: while a statement is missing, the Board gives the parties their time once more. */
export function extendingDeadline(scene: Scene, found: CancellationCase): void {
  const { id, status, deadline, extensions } = found
  const { value: minutes } = scene.rules.RIF.statementMinutes
  scene.consult('extend', {
    to: 'board',
    about: ASKS.extend,
    matter: 'cancellation.extend',
    isOptional: true,
    isOpen: status === 'notified' && scene.now <= (deadline ?? 0),
    outcome: () => (consentOf(found).silent.length > 0 && extensions.length === 0 ? 'extended' : 'declined'),
    isWorthRepeating: (last) => last === 'declined',
    replies: {
      declined: declined('cancellation.extend'),
      extended(askedAt) {
        const until = scene.after('until', minutes + 5, minutes + 5, askedAt)
        const command = { cmd: 'cancellation.extend', id, by: 'board', until: printInstant(until) } as const
        const values = { until: { time: until } }
        return { ...LETTERS.extended, via: 'telephone', minutes: [0, 0], values, warrants: [{ command }] }
      },
    },
  })
}

/** The Board goes by the statements that the chair has put on record (ERR-7). */
export function deciding(scene: Scene, found: CancellationCase, hasSilentParty: boolean): void {
  const { id, status, deadline, decided, statements } = found
  const { reached, silent } = consentOf(found)
  const isCollecting = silent.length > 0 && scene.now <= (deadline ?? Infinity)
  const mayCancel = reached && (isCollecting || silent.length === 0)
  const verdict = mayCancel ? 'cancel' : isCollecting && consentOf(found, true).reached ? 'wait' : 'refuse'
  const decision = (cancel: boolean): InputOf<'cancellation.decide'> => ({
    cmd: 'cancellation.decide',
    id,
    by: 'board',
    cancel,
  })
  const answers = scene.consult('decide', {
    to: 'board',
    about: ASKS.board,
    matter: 'cancellation.decide',
    isOpen: status === 'notified',
    outcome: () => verdict,
    isWorthRepeating: (last) => last === 'wait' || last !== verdict,
    replies: {
      wait: { ...LETTERS.wait, via: 'telephone', minutes: [0, 0] },
      cancel: { ...LETTERS.cancel, via: 'telephone', minutes: [0, 1], warrants: [{ command: decision(true) }] },
      refuse: { ...LETTERS.refuse, via: 'telephone', minutes: [0, 1], warrants: [{ command: decision(false) }] },
    },
  })

  const solution: Solution = () => {
    const heard = answers.findLast(({ at }) => at <= scene.now)?.outcome
    const holds = heard === 'refuse' || (heard === 'cancel' && mayCancel)
    return holds ? [decision(heard === 'cancel')] : scene.call('decide')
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
