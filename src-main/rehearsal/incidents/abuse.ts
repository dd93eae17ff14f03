import { z } from 'zod'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import { printGrosze } from '#shared/money.ts'
import { isPattern, type Alert, type Pattern } from '#shared/records/surveillance.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay, MINUTE, type Instant } from '#shared/time.ts'
import { entriesOf } from '../world/entries.ts'
import { incident } from '../world/incident.ts'
import type { Scene } from '../world/scene.ts'
import { ABUSE_MINUTES, beginAbuse, canAbuse, continueAbuse, firstOrder } from './abuse-orders.ts'
import { ASK, EXCUSES, LETTERS, TEACHINGS } from './abuse-words.ts'
import { unlessMembers, unlessTrading } from './fitness.ts'

const REASON = 'Wyjaśniono z maklerem nadzorującym.'

const membersOf = ({ member, finding }: Alert): string[] => [
  ...(member === null ? [] : [member]),
  ...(finding.kind === 'back-and-forth' ? [finding.counterparty] : []),
]

/** The alert is cause enough to stop a member that it names, though the chair need not. */
function allowStopping(scene: Scene, alert: Alert, instrument: string): void {
  for (const member of membersOf(alert)) {
    const whose = { member, reason: REASON }
    const commands = [
      { cmd: 'member.block', ...whose },
      { cmd: 'orders.cancel', ...whose },
      { cmd: 'orders.cancel', ...whose, instrument },
    ] as const
    for (const command of commands)
      scene.script.warrants.push({ at: alert.raisedAt, sender: { member }, command, rulebook: null })
  }
}

function resetPrice(
  scene: Scene,
  from: Instant,
  instrument: string,
  moved: Pattern & { kind: 'settlement-move' },
): void {
  const { price, without } = moved
  Object.assign(scene.values, { price: { money: price }, without: { money: without } })
  scene.letter('clearing', from, { ...LETTERS.clearing, from: 'clearing', via: 'telephone' })
  const set = scene.state.records.results.find(resultsKey(instrument, scene.date))?.settlementSet
  scene.task('set', TEACHINGS.set, {
    from,
    minutes: 10,
    doneAt: set && Math.abs(set.price - without) < Math.abs(set.price - price) ? set.at : null,
    solution: () => [
      { cmd: 'settlement.set', instrument, date: scene.date, price: printGrosze(without), reason: REASON },
    ],
  })
}

function block(scene: Scene, from: Instant, member: string): void {
  const isBlock = ({ cmd, at, fields }: ReturnType<typeof entriesOf>[number]): boolean =>
    cmd === 'member.block' && at >= scene.at && fields.member === member
  scene.task('block', TEACHINGS.block, {
    from,
    minutes: 5,
    doneAt: entriesOf(scene.situation).find(isBlock)?.at,
    solution: () => [{ cmd: 'member.block', member, reason: REASON }],
  })
}

export const abuse = incident(
  z.strictObject({ pattern: z.enum(['back-and-forth', 'layering', 'settlement-move']).default('back-and-forth') }),
  {
    title: m('A member abuses the market', 'Członek nadużywa rynku'),
    unfit: (state, at) =>
      unlessTrading(state, at, 'RIF') ||
      unlessTrading(state, at + (ABUSE_MINUTES - 1) * MINUTE, 'RIF') ||
      unlessMembers(state, 'RIF', 2),
    waiting: {
      needs: m(
        'It needs two members who are not blocked, and a contract that takes orders and is neither suspended nor in balancing.',
        'Wymaga dwóch niezablokowanych członków i kontraktu, który przyjmuje zlecenia i nie jest zawieszony ani w równoważeniu.',
      ),
      begunAt: (start, state) => firstOrder(start, state)?.placedAt,
      isReady: canAbuse,
    },
    absence(start, state, { pattern }) {
      const first = state.today === start.date ? firstOrder(start, state) : undefined
      if (!first) return { from: 0, to: 0 }
      const { placedAt: from, instrument } = first
      return {
        from,
        to: pattern === 'settlement-move' ? endOfDay(start.date) : from + ABUSE_MINUTES * MINUTE,
        instrument,
      }
    },
    begin: (start, state, { pattern }) => beginAbuse(start, state, pattern),
    goOn: (start, state, { pattern }) => continueAbuse(start, state, pattern),
    write(scene, { pattern }) {
      const first = firstOrder(scene, scene.state)
      if (!first) return
      const { member, instrument } = first
      const alert = scene.state.records.alerts
        .onDates(scene.date)
        .find(
          (one) =>
            one.finding.kind === pattern &&
            one.instrument === instrument &&
            one.raisedAt >= scene.at &&
            membersOf(one).includes(member),
        )
      if (!alert || !isPattern(alert.finding)) return
      const { number, raisedAt, finding } = alert
      scene.screen = 'supervision'
      Object.assign(scene.values, { alert: String(number), member: scene.name(member), instrument })
      allowStopping(scene, alert, instrument)
      if (finding.kind === 'settlement-move') resetPrice(scene, raisedAt, instrument, finding)
      const [answer] = scene.consult('broker', {
        to: { member },
        about: ASK,
        isOpen: true,
        outcome: () => 'answered',
        replies: { answered: { subject: LETTERS.answer, body: EXCUSES[pattern], via: 'telephone', minutes: [1, 3] } },
      })
      const call = { from: raisedAt, minutes: 15, doneAt: answer?.askedAt, solution: () => scene.call('broker') }
      scene.task('call', TEACHINGS.call, call)
      if (answer && pattern === 'layering') block(scene, answer.at, member)
      scene.duty('review-alert', number, () =>
        answer && answer.at <= scene.now ? [{ cmd: 'alert.review', alert: number, reason: REASON }] : [],
      )
    },
  },
)
