import { z } from 'zod'
import { firstTprDate } from '#main/engine/otc/additional-tpr.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Shortfall, TprRequest } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { DAY, printInstant, type Instant, type IsoDate } from '#shared/time.ts'
import { certificateIn, inRole, RIGHTS_PER_UNIT } from '../market/cast.ts'
import { incident } from '../world/incident.ts'
import { NO_ANSWER, type IncidentStart, type Scene } from '../world/scene.ts'
import { unlessListed, unlessMembers } from './fitness.ts'
import { certificatesOn, minimumOf, preferring } from './instruments.ts'
import { pickPair } from './parties.ts'
import {
  SHORTFALL_ASKS as ASKS,
  SHORTFALL_LETTERS as LETTERS,
  SHORTFALL_TEACHINGS as TEACHINGS,
} from './shortfall-words.ts'

/** An additional TPR has no minimum size (TPR-4), which shows best where other deals have one. */
const certificateOn = (state: State, date: IsoDate): Instrument | undefined =>
  preferring(certificatesOn(state, date), (one) => minimumOf(state, one, date) > 1).at(-1)

interface Terms {
  certificate: Instrument
  member: string
  seller: string
  quantity: number
  price: number
}

function termsOf(start: IncidentStart, state: State): Terms | undefined {
  const { cast, date } = start
  const random = start.random('terms')
  const certificate = certificateOn(state, date)
  const [member, seller] = pickPair(random, inRole(cast, 'trader'), inRole(cast, 'producer')) ?? []
  if (!certificate || !member || !seller) return undefined
  const usual = certificateIn(cast, certificate.code)
  // What is missing is a few usual orders.
  const quantity = random.whole(40, 160) * Math.ceil((usual.usualOrder * RIGHTS_PER_UNIT) / 12)
  const price = Math.round(usual.price * random.between(1.01, 1.05) * 0.01) * 100 || usual.price
  return { certificate, member, seller, quantity, price }
}

const OPTIONS = z.strictObject({
  /** `slow` does not pick up the first time. */
  clearing: z.enum(['agrees', 'slow']).default('agrees'),
  board: z.enum(['approves', 'refuses']).default('approves'),
})

function deciding(scene: Scene, request: TprRequest, options: z.output<typeof OPTIONS>): void {
  const { id, status, date } = request
  const agree = { cmd: 'tpr.agree', id, by: 'clearing' } as const
  const decide = (approve: boolean): CommandInput => ({ cmd: 'tpr.decide', id, by: 'board', approve })
  const agreement = scene
    .consult('agree', {
      to: 'clearing',
      about: ASKS.clearing,
      isOpen: status === 'requested',
      outcome: (earlier) => (options.clearing === 'slow' && earlier === 0 ? 'silent' : 'agreed'),
      isWorthRepeating: (last) => last === 'silent',
      replies: {
        silent: NO_ANSWER,
        agreed: { ...LETTERS.agreed, via: 'email', minutes: [5, 10], warrants: [{ command: agree }] },
      },
    })
    .find(({ outcome }) => outcome === 'agreed')
  const decision = scene
    .consult('decide', {
      to: 'board',
      about: ASKS.board,
      matter: 'tpr.decide',
      isOpen: status === 'requested' || status === 'agreed',
      outcome: () => (status === 'requested' ? 'premature' : options.board),
      isWorthRepeating: (last) => last === 'premature',
      replies: {
        premature: { ...LETTERS.premature, via: 'telephone', minutes: [0, 1] },
        approves: { ...LETTERS.approved, via: 'fax', minutes: [6, 12], warrants: [{ command: decide(true) }] },
        refuses: { ...LETTERS.refused, via: 'fax', minutes: [6, 12], warrants: [{ command: decide(false) }] },
      },
    })
    .find(({ outcome }) => outcome !== 'premature')

  const hasCome = (answer: typeof agreement | typeof decision): boolean =>
    answer !== undefined && answer.at <= scene.now
  scene.duty('get-tpr-agreement', id, () => (hasCome(agreement) ? [agree] : scene.call('agree')))
  scene.duty('get-tpr-decision', id, () =>
    hasCome(decision) ? [decide(decision?.outcome === 'approves')] : scene.call('decide'),
  )
  if (date <= scene.state.today) scene.duty('execute-tpr', id, () => [{ cmd: 'tpr.execute', id }])
}

interface Lacking {
  member: string
  instrument: string
  quantity: number
  account?: string
}

function atShortfall(scene: Scene, { member, instrument, quantity }: Lacking): void {
  const { id, unit } = instrumentOf(scene.state, instrument).rules
  scene.screen = 'shortfalls'
  scene.rulebook = id
  Object.assign(scene.values, { instrument, unit, member: scene.name(member), quantity: { quantity, unit } })
}

/** The clearing house faxes its report. Returns the shortfall, once the chair has recorded it. */
export function reportShortfall(scene: Scene, lacking: Lacking): Shortfall | undefined {
  const { member, account } = lacking
  atShortfall(scene, lacking)
  const report = { cmd: 'shortfall.record', id: `N-${scene.number}`, ...lacking } as const
  scene.letter('report', scene.at, {
    ...LETTERS.report,
    ...(account && LETTERS.ofClient),
    from: 'clearing',
    via: 'fax',
    values: { account: account ?? '' },
    warrants: [{ command: report }],
  })
  const found = scene.state.records.shortfalls
    .onDates(scene.date, scene.state.today)
    .find((one) => scene.stands(one) && one.member === member && one.recorded.at >= scene.at)
  scene.task('record', TEACHINGS.shortfall, {
    from: scene.at,
    minutes: 10,
    doneAt: found?.recorded.at,
    solution: () => [report],
  })
  return found
}

/** The member faxes its request `at` that time; the clearing house and the Board then answer the chair's calls. */
export function requestTpr(
  scene: Scene,
  { id, member, instrument }: { id: string; member: string; instrument: string },
  terms: { seller: string; quantity: number; price: number; date: IsoDate },
  at: Instant,
  options: z.output<typeof OPTIONS>,
): void {
  const { seller, quantity, price, date } = terms
  atShortfall(scene, { member, instrument, quantity })
  Object.assign(scene.values, { seller: scene.name(seller), price: { money: price }, date: { date } })
  const form = { paper: 'tpr-request', buyer: member, instrument, ...terms } as const
  const command: CommandInput = {
    cmd: 'tpr.request',
    id: `T-${scene.number}`,
    shortfall: id,
    ...terms,
    price: printGrosze(price),
    receivedAt: printInstant(at),
  }
  scene.letter('request', at, { ...LETTERS.request, from: { member }, via: 'fax', form, warrants: [{ command }] })
  const request = scene.state.records.tprs
    .onDates(scene.date, '2999-12-31')
    .find((one) => scene.stands(one) && one.shortfall === id && one.requested.at >= scene.at)
  scene.task('request', TEACHINGS.request, {
    from: Math.max(at, scene.at),
    minutes: 10,
    doneAt: request?.requested.at,
    solution: () => [command],
  })
  if (request) deciding(scene, request, options)
}

export const shortfall = incident(OPTIONS, {
  title: m('A shortfall of rights', 'Niedobór praw'),
  unfit: (state, at) => unlessListed(state, at, 'RPM') || unlessMembers(state, 'RPM', 2),
  waiting: {
    needs: m('It needs a listed certificate, and two members.', 'Wymaga notowanego instrumentu RPM i dwóch członków.'),
    begunAt: (start, state) => termsOf(start, state) && start.plannedAt,
  },
  // The member would otherwise buy what it lacks by chance, before its request can be executed.
  absence: ({ at, date }, state) => ({ from: at, to: at + 4 * DAY, instrument: certificateOn(state, date)?.code }),
  write(scene, options) {
    const { state } = scene
    const drawn = termsOf(scene, state)
    if (!drawn) return
    const { certificate, member, seller, quantity, price } = drawn
    // A brokerage house is short for one of its clients.
    const account = state.members.get(member)?.details.accounts.find(({ kind }) => kind === 'client')?.name
    const lacking = { member, instrument: certificate.code, quantity, account }
    const found = reportShortfall(scene, lacking)
    if (!found) return
    const terms = { seller, quantity, price, date: firstTprDate(state, scene.date) }
    requestTpr(scene, { ...lacking, id: found.id }, terms, scene.after('request', 5, 10, found.recorded.at), options)
  },
})
