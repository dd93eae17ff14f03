import { z } from 'zod'
import { callsMissing } from '#main/engine/error-trades/case.ts'
import { findTrade, instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { asAmended } from '#shared/amendments/words.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import type { Order } from '#shared/records/trading.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import type { OrderError } from '#shared/vocabulary.ts'
import { entriesOf } from '../world/entries.ts'
import { incident } from '../world/incident.ts'
import type { Scene, WarrantDraft } from '../world/scene.ts'
import { deciding, extendingDeadline, stating } from './error-trade-case.ts'
import { ERROR_LETTERS as LETTERS, ERROR_TEACHINGS as TEACHINGS } from './error-trade-words.ts'
import { unlessMembers, unlessTrading } from './fitness.ts'
import { withinRestrictions } from './restrictions.ts'
import { mistypedOrder, mistyping, canMistype, PARTIES } from './error-trade-orders.ts'

const OPTIONS = z.strictObject({
  parties: z.enum(['consent', 'refuse', 'silent']).default('consent'),
  request: z.enum(['complete', 'unsigned', 'late']).default('complete'),
})

interface Written {
  isSigned?: boolean
  errors?: OrderError[]
  trades?: number[]
}

/** The annex 3 that the applicant faxes, and the command that records it. */
export function sendRequest(
  scene: Scene,
  key: string,
  at: Instant,
  order: Order,
  { isSigned = true, errors = ['price'], trades = order.trades ?? [] }: Written = {},
): CommandInput {
  const { member, id, instrument, number, side, price, filled, remaining } = order
  const terms = { number, side, price, quantity: order.arrivedWith ?? filled + remaining }
  const form = { applicant: member, order: id, instrument, terms, errors, trades, isSigned }
  const paper = { member, order: id, receivedAt: printInstant(at) }
  const request: CommandInput = {
    cmd: 'cancellation.request',
    id: `A-${scene.number}`,
    ...paper,
    error: errors,
    trades,
  }
  const giveBack: CommandInput = { cmd: 'cancellation.return', ...paper, reason: 'Brak podpisu' }
  const deadline = order.placedAt + scene.rules.RIF.requestMinutes.value * MINUTE
  const warrants: WarrantDraft[] = isSigned
    ? [{ command: request, turnsLateAfter: at <= deadline ? deadline : undefined }]
    : [{ command: giveBack }, { command: request, forbidden: TEACHINGS.unsigned }]
  scene.letter(key, at, {
    ...LETTERS.request,
    from: { member },
    via: 'fax',
    form: { paper: 'cancellation-request', ...form },
    warrants,
  })
  return isSigned ? request : giveBack
}

/** The request that counts, once it is known when it comes. An unsigned one is sent again after the chair returns it. */
function requesting(
  scene: Scene,
  order: Order,
  request: z.output<typeof OPTIONS>['request'],
): { at: Instant; command: CommandInput } | undefined {
  const { member } = order
  const limit = scene.rules.RIF.requestMinutes.value
  const soon = Math.min(4, Math.floor(limit / 3))
  const [least, most] = request === 'late' ? [limit + 2, limit + 7] : [Math.min(3, soon), soon]
  const at = scene.after('request', least, most)
  scene.letter('alarm', Math.max(scene.at, at - 2 * MINUTE), { ...LETTERS.alarm, from: { member }, via: 'telephone' })
  const command = sendRequest(scene, 'request', at, order, { isSigned: request !== 'unsigned' })
  if (request !== 'unsigned') return { at, command }

  const returnedAt = entriesOf(scene.situation).find(
    (entry) => entry.at >= at && entry.cmd === 'cancellation.return' && entry.fields.member === member,
  )?.at
  scene.task('return', TEACHINGS.giveBack, { from: at, minutes: 5, doneAt: returnedAt, solution: () => [command] })
  if (returnedAt === undefined) return undefined
  const againAt = scene.after('again', 1, 2, returnedAt)
  return { at: againAt, command: sendRequest(scene, 'again', againAt, order) }
}

/** The largest first. */
function buyersFrom(state: State, order: Order): string[] {
  const trades = (order.trades ?? []).flatMap((number) => findTrade(state, number) ?? [])
  return [...new Set(trades.toSorted((a, b) => b.quantity - a.quantity).map(({ buyer }) => buyer))]
}

export function atErrorTrade(scene: Scene, { id, instrument }: Order): void {
  const { requestMinutes } = scene.rules.RIF
  scene.screen = 'error-trades'
  scene.rulebook = instrumentOf(scene.state, instrument).rules.id
  Object.assign(scene.values, {
    order: id,
    instrument,
    requestMinutes: requestMinutes.value,
    amended: asAmended(requestMinutes),
  })
}

/** Returns the case, once the chair has recorded the request. */
export function openingCase(
  scene: Scene,
  { id, member }: Order,
  request: { at: Instant; command: CommandInput } | undefined,
): CancellationCase | undefined {
  const found = scene.state.records.cases
    .onDates(scene.date)
    .find((one) => scene.stands(one) && one.applicant === member && one.order === id)
  if (request) {
    const solution = (): CommandInput[] => [request.command]
    scene.task('record', TEACHINGS.record, { from: request.at, minutes: 5, doneAt: found?.recorded.at, solution })
  }
  if (!found) return undefined
  scene.duty('confirm-by-telephone', found.id, () =>
    callsMissing(found).map((call) => ({ cmd: 'cancellation.call', id: found.id, ...call })),
  )
  extendingDeadline(scene, found)
  return found
}

export const errorTrade = incident(OPTIONS, {
  title: m('An error trade', 'Błędna transakcja'),
  unfit: (state, at) => unlessTrading(state, at, 'RIF') || unlessMembers(state, 'RIF', PARTIES),
  waiting: {
    needs: m(
      'It needs four members, and a contract that takes orders for 5 contracts and is neither suspended nor in balancing.',
      'Wymaga czterech członków i kontraktu, który przyjmuje zlecenia na 5 kontraktów i nie jest zawieszony ani w równoważeniu.',
    ),
    begunAt: (start, state) => mistypedOrder(start, state)?.placedAt,
    isReady: canMistype,
  },
  begin: (start, state) => withinRestrictions(state, mistyping(start, state)),

  write(scene, options) {
    const { state } = scene
    const order = mistypedOrder(scene, state)
    if (!order) return
    atErrorTrade(scene, order)
    const found = openingCase(scene, order, requesting(scene, order, options.request))
    if (found) deciding(scene, found, stating(scene, found, buyersFrom(state, order), options.parties))
  },
})
