import { z } from 'zod'
import { callsMissing } from '#main/engine/error-trades/case.ts'
import { referenceOf, staticBand } from '#main/engine/futures/bands.ts'
import { findOrder } from '#main/engine/state/lookup.ts'
import { printGrosze } from '#shared/money.ts'
import type { Order } from '#shared/records/trading.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { accountToName } from '../market/accounts.ts'
import { TRADERS } from '../market/cast.ts'
import { idAt } from '../market/orders.ts'
import { within } from '../market/prices.ts'
import { withdrawAll } from '../market/shock.ts'
import { incident } from '../world/incident.ts'
import type { IncidentStart, Scene } from '../world/scene.ts'
import { deciding, stating, type Parties } from './error-trade-case.ts'
import { ERROR_LETTERS as LETTERS, ERROR_TEACHINGS as TEACHINGS } from './error-trade-words.ts'
import { contractFor, unlessContractTrades } from './fitness.ts'

const OPTIONS = z.strictObject({
  parties: z.enum(['consent', 'refuse', 'silent']).default('consent'),
  request: z.enum(['complete', 'unsigned', 'late']).default('complete'),
})

/** The last buyer is too small to stand in the way of consent (ERR-6); the first is not. */
const BIDS = [
  { below: 0.005, least: 10, most: 14 },
  { below: 0.012, least: 6, most: 9 },
  { below: 0.02, least: 1, most: 3 },
]
const SLIP_GROSZE = 10_00

function partiesOf(start: IncidentStart): Parties & { order: string } {
  const [applicant = '', ...others] = start.random('parties').shuffled(TRADERS.RIF.map(({ id }) => id))
  return { applicant, buyers: others.slice(0, BIDS.length), order: `${idAt(start.at)}E` }
}

function sendRequest(scene: Scene, key: string, at: Instant, order: Order, isSigned: boolean): void {
  const { member, id, instrument, number, side, price, filled, remaining } = order
  const trades = order.trades ?? []
  const terms = { number, side, price, quantity: filled + remaining }
  const form = { applicant: member, order: id, instrument, terms, errors: ['price' as const], trades, isSigned }
  scene.letter(key, at, {
    ...LETTERS.request,
    from: { member },
    via: 'fax',
    form: { paper: 'cancellation-request', ...form },
  })
}

/** When a request that counts came, or will come. An unsigned one is sent again once the chair has returned it. */
function requesting(scene: Scene, order: Order, request: z.output<typeof OPTIONS>['request']): Instant | undefined {
  const { member, id } = order
  const firstAt = request === 'late' ? scene.after('request', 17, 22) : scene.after('request', 3, 4)
  scene.letter('alarm', firstAt - 2 * MINUTE, { ...LETTERS.alarm, from: { member }, via: 'telephone' })
  sendRequest(scene, 'request', firstAt, order, request !== 'unsigned')
  if (request !== 'unsigned') return firstAt

  const returnedAt = scene.sentAt(
    firstAt,
    (command) => command.cmd === 'cancellation.return' && command.member === member,
  )
  scene.task('return', TEACHINGS.giveBack, {
    from: firstAt,
    minutes: 5,
    doneAt: returnedAt,
    solution: () => [
      { cmd: 'cancellation.return', member, order: id, reason: 'Brak podpisu', receivedAt: printInstant(firstAt) },
    ],
  })
  if (returnedAt === undefined) return undefined
  const againAt = scene.after('again', 1, 2, returnedAt)
  sendRequest(scene, 'again', againAt, order, true)
  return againAt
}

export const errorTrade = incident(OPTIONS, {
  unfit: unlessContractTrades,

  *begin(start, state) {
    const contract = contractFor(start, state)
    if (!contract) return
    const { applicant, buyers, order: id } = partiesOf(start)
    const random = start.random('bids')
    const reference = Math.round(referenceOf(contract) / 5) * 5
    const terms = { cmd: 'order.place', id, instrument: contract.code } as const
    yield* withdrawAll(start.cast, contract)
    let total = 0
    for (const [index, { below, least, most }] of BIDS.entries()) {
      const quantity = random.whole(least, most)
      const price = printGrosze(Math.round((reference * (1 - below)) / 5) * 5)
      total += quantity
      const member = buyers[index] ?? ''
      yield { ...terms, member, side: 'buy', quantity, price, ...accountToName(state, member, id) }
    }
    const price = printGrosze(within(staticBand(contract), reference - SLIP_GROSZE))
    yield {
      ...terms,
      member: applicant,
      side: 'sell',
      quantity: total,
      price,
      validity: 'fak',
      ...accountToName(state, applicant, id),
    }
  },

  write(scene, options) {
    const { state } = scene
    const { order: id, ...parties } = partiesOf(scene)
    const order = findOrder(state, parties.applicant, id)
    if (!order?.trades?.length) return
    scene.screen = 'error-trades'
    scene.rulebook = 'rif-2017'
    Object.assign(scene.values, { order: id, instrument: order.instrument })

    const receivedAt = requesting(scene, order, options.request)
    const found = state.records.cases
      .onDates(scene.date)
      .find((one) => !one.voided && one.applicant === order.member && one.order === id)
    if (receivedAt !== undefined) {
      const request = { id: `A-${scene.number}`, member: order.member, order: id, error: 'price' } as const
      scene.task('record', TEACHINGS.record, {
        from: receivedAt,
        minutes: 5,
        doneAt: found?.recorded.at,
        solution: () => [{ cmd: 'cancellation.request', ...request, receivedAt: printInstant(receivedAt) }],
      })
    }
    if (!found) return
    if (options.request === 'unsigned' && found.recorded.at < (receivedAt ?? Infinity))
      scene.mistake(found.recorded.at, TEACHINGS.unsigned)
    else if (receivedAt !== undefined && Math.abs(found.receivedAt - receivedAt) > MINUTE)
      scene.mistake(found.recorded.at, TEACHINGS.misdated, { receivedAt: { time: receivedAt } })

    scene.duty('confirm-by-telephone', found.id, () =>
      callsMissing(found).map((call) => ({ cmd: 'cancellation.call', id: found.id, ...call })),
    )
    deciding(scene, found, stating(scene, found, parties, options.parties))
  },
})
