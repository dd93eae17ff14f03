import { z } from 'zod'
import { firstTprDate } from '#main/engine/otc/additional-tpr.ts'
import { printGrosze } from '#shared/money.ts'
import type { TprRequest } from '#shared/records/otc.ts'
import { DAY } from '#shared/time.ts'
import { CERTIFICATES, RIGHTS_PER_UNIT, TRADERS } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import { NO_ANSWER, type Scene } from '../world/scene.ts'
import {
  SHORTFALL_ASKS as ASKS,
  SHORTFALL_LETTERS as LETTERS,
  SHORTFALL_TEACHINGS as TEACHINGS,
} from './shortfall-words.ts'

const INSTRUMENT = 'PMEF_F'

const OPTIONS = z.strictObject({
  /** `slow` does not pick up the first time. */
  clearing: z.enum(['agrees', 'slow']).default('agrees'),
  board: z.enum(['approves', 'refuses']).default('approves'),
})

function deciding(scene: Scene, request: TprRequest, options: z.output<typeof OPTIONS>): void {
  const { id, status, agreed, decided, date } = request
  const agreement = scene
    .consult('agree', {
      to: 'clearing',
      about: ASKS.clearing,
      isOpen: status === 'requested',
      outcome: (earlier) => (options.clearing === 'slow' && earlier === 0 ? 'silent' : 'agreed'),
      isWorthRepeating: (last) => last === 'silent',
      replies: {
        silent: NO_ANSWER,
        agreed: { ...LETTERS.agreed, via: 'email', minutes: [5, 10] },
      },
    })
    .find(({ outcome }) => outcome === 'agreed')
  const decision = scene
    .consult('decide', {
      to: 'board',
      about: ASKS.board,
      isOpen: status === 'requested' || status === 'agreed',
      outcome: () => (status === 'requested' ? 'premature' : options.board),
      isWorthRepeating: (last) => last === 'premature',
      replies: {
        premature: { ...LETTERS.premature, via: 'telephone', minutes: [0, 1] },
        approves: { ...LETTERS.approved, via: 'fax', minutes: [6, 12] },
        refuses: { ...LETTERS.refused, via: 'fax', minutes: [6, 12] },
      },
    })
    .find(({ outcome }) => outcome !== 'premature')
  const approve = decision?.outcome === 'approves'
  scene.requireGiven(agreed?.at, agreement?.at, 'clearing', 'TPR-3')
  scene.requireGiven(decided?.at, decided?.approve === approve ? decision?.at : undefined, 'board', 'TPR-3')

  const hasCome = (answer: typeof agreement | typeof decision): boolean =>
    answer !== undefined && answer.at <= scene.now
  scene.duty('get-tpr-agreement', id, () =>
    hasCome(agreement) ? [{ cmd: 'tpr.agree', id, by: 'clearing' }] : scene.call('agree'),
  )
  scene.duty('get-tpr-decision', id, () =>
    hasCome(decision) ? [{ cmd: 'tpr.decide', id, by: 'board', approve }] : scene.call('decide'),
  )
  if (date <= scene.state.today) scene.duty('execute-tpr', id, () => [{ cmd: 'tpr.execute', id }])
}

export const shortfall = incident(OPTIONS, {
  // The member would otherwise buy what it lacks by chance, before its request can be executed.
  absence: ({ at }) => ({ from: at, to: at + 4 * DAY, instrument: INSTRUMENT }),
  write(scene, options) {
    const { state } = scene
    const random = scene.random('terms')
    const member = random.pick(TRADERS.RPM.filter(({ role }) => role === 'trader')).id
    const seller = random.pick(TRADERS.RPM.filter(({ role }) => role === 'producer')).id
    const quantity = random.whole(40, 160) * RIGHTS_PER_UNIT
    const price = Math.round((CERTIFICATES.get(INSTRUMENT)?.price ?? 0) * random.between(1.01, 1.05) * 0.01) * 100
    // A brokerage house is short for one of its clients.
    const account = state.members.get(member)?.details.accounts.find(({ kind }) => kind === 'client')?.name
    const date = firstTprDate(state, scene.date)
    scene.screen = 'shortfalls'
    scene.rulebook = 'ee-2017'
    Object.assign(scene.values, {
      instrument: INSTRUMENT,
      member: scene.name(member),
      seller: scene.name(seller),
      quantity: { quantity, unit: 'toe' },
      price: { money: price },
      date: { date },
      account: account ?? '',
    })
    scene.letter('report', scene.at, {
      ...LETTERS.report,
      ...(account && LETTERS.ofClient),
      from: 'clearing',
      via: 'fax',
    })

    const found = state.records.shortfalls
      .onDates(scene.date, state.today)
      .find((one) => !one.voided && one.member === member && one.recorded.at >= scene.at)
    scene.task('record', TEACHINGS.shortfall, {
      from: scene.at,
      minutes: 10,
      doneAt: found?.recorded.at,
      solution: () => [
        { cmd: 'shortfall.record', id: `N-${scene.number}`, member, instrument: INSTRUMENT, quantity, account },
      ],
    })
    if (!found) return
    if (found.quantity !== quantity || found.instrument !== INSTRUMENT || (account && found.account !== account))
      scene.mistake(found.recorded.at, TEACHINGS.mistyped)

    const requestAt = scene.after('request', 5, 10, found.recorded.at)
    const terms = { seller, quantity, price, date }
    const form = { paper: 'tpr-request', buyer: member, instrument: INSTRUMENT, ...terms } as const
    scene.letter('request', requestAt, { ...LETTERS.request, from: { member }, via: 'fax', form })
    const request = state.records.tprs
      .onDates(scene.date, '2999-12-31')
      .find((one) => !one.voided && one.shortfall === found.id)
    scene.task('request', TEACHINGS.request, {
      from: requestAt,
      minutes: 10,
      doneAt: request?.requested.at,
      solution: () => [
        { cmd: 'tpr.request', id: `T-${scene.number}`, shortfall: found.id, ...terms, price: printGrosze(price) },
      ],
    })
    if (!request) return
    if ((['seller', 'quantity', 'price', 'date'] as const).some((key) => request[key] !== terms[key]))
      scene.mistake(request.requested.at, TEACHINGS.mistyped)
    deciding(scene, request, options)
  },
})
