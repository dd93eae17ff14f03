import { z } from 'zod'
import { otherPartiesOf } from '#main/engine/error-trades/case.ts'
import { findOrder } from '#main/engine/state/lookup.ts'
import { m } from '#shared/text/message.ts'
import { addDays } from '#shared/time.ts'
import { FAX_FORMS, ORDER_ERRORS } from '#shared/vocabulary.ts'
import { incident } from '../world/incident.ts'
import type { Scene } from '../world/scene.ts'
import { answering, deciding } from './error-trade-case.ts'
import { atErrorTrade, openingCase, sendRequest } from './error-trade.ts'
import { atFaxDesk, receive, reportOutage, reportRepair } from './outage.ts'
import { reportShortfall, requestTpr } from './shortfall.ts'

const [text, number] = [z.string(), z.number()]
const CAME = z.object({ receivedAt: number })
const terms = { quantity: number, price: number }
const lacking = { member: text, instrument: text }

export const PAPER = z.discriminatedUnion('is', [
  CAME.extend({ is: z.literal('outage.start') }),
  CAME.extend({ is: z.literal('outage.end') }),
  CAME.extend({
    is: z.literal('fax.record'),
    id: text,
    form: z.enum(FAX_FORMS),
    issuer: text,
    seller: text,
    buyer: text,
    instrument: text,
    ...terms,
    account: text.optional(),
    /** How many forms of this kind its issuer sent before it that day, in the trainee's hours. */
    earlier: number,
  }),
  CAME.extend({
    is: z.literal('cancellation.request'),
    member: text,
    order: text,
    errors: z.array(z.enum(ORDER_ERRORS)),
    trades: z.array(number).optional(),
    /** Of the parties that answered. */
    consents: z.array(z.object({ member: text, consent: z.boolean() })),
  }),
  CAME.extend({ is: z.literal('shortfall.record'), ...lacking, quantity: number, account: text.optional() }),
  CAME.extend({ is: z.literal('tpr.request'), ...lacking, seller: text, ...terms, date: text, isRefused: z.boolean() }),
])

/** What reached the chair on a real day, by the command that records it. */
export type RealPaper = z.infer<typeof PAPER>
type PaperOf<Is> = Extract<RealPaper, { is: Is }>

/** A shortfall that a request is about was reported no longer ago. */
const DAYS_SHORT = 14

function faxing(scene: Scene, { is: _, earlier, ...fax }: PaperOf<'fax.record'>): void {
  const closesAt = atFaxDesk(scene)
  const typed = scene.state.records.deals
    .onDates(scene.date)
    .flatMap(({ forms }) => forms)
    .filter((one) => scene.stands(one) && one.form === fax.form && one.issuer === fax.issuer)
    .map(({ recorded }) => recorded.at)
    .filter((at) => at >= scene.situation.plan.startsAt)
    .toSorted((a, b) => a - b)
  // Under rules that are being tried, a form may have become late.
  if (receive(scene, fax, fax.receivedAt >= closesAt, typed[earlier])) scene.duty('accept-deals', scene.date, () => [])
}

/** The parties answer the trainee's notification as they answered the real one, and the Board goes by the record. */
function requesting(scene: Scene, request: PaperOf<'cancellation.request'>): void {
  const order = findOrder(scene.state, request.member, request.order)
  if (!order?.trades?.length) return
  atErrorTrade(scene, order)
  // Trades are numbered otherwise once the replay has departed from the real day.
  const trades = request.trades?.every((trade) => order.trades?.includes(trade)) ? request.trades : undefined
  const command = sendRequest(scene, 'request', request.receivedAt, order, { errors: request.errors, trades })
  const found = openingCase(scene, order, { at: scene.at, command })
  if (!found) return
  const parties = otherPartiesOf(found)
  const answers = request.consents.filter(({ member }) => parties.includes(member))
  for (const { member, consent } of answers) answering(scene, found, member, consent)
  deciding(scene, found, answers.length < parties.length)
}

function covering(scene: Scene, request: PaperOf<'tpr.request'>): void {
  const { member, instrument, seller, quantity, price, date, receivedAt, isRefused } = request
  const found = scene.state.records.shortfalls
    .onDates(addDays(scene.date, -DAYS_SHORT), scene.date)
    .findLast((one) => scene.stands(one) && one.member === member && one.instrument === instrument)
  if (!found) return
  const at = found.recorded.at > scene.at ? scene.after('request', 1, 1, found.recorded.at) : receivedAt
  const answers = { clearing: 'agrees', board: isRefused ? 'refuses' : 'approves' } as const
  requestTpr(scene, found, { seller, quantity, price, date }, at, answers)
}

/** Only a replay plans it, so a drill's file cannot name it. */
export const REAL_PAPER = 'real-paper'

export const realPaper = incident(z.strictObject({ paper: PAPER }), {
  title: m('A paper of the real day', 'Dokument z prawdziwego dnia'),
  write(scene, { paper: came }) {
    switch (came.is) {
      case 'outage.start':
        atFaxDesk(scene)
        return void reportOutage(scene, came.receivedAt)
      case 'outage.end': {
        atFaxDesk(scene)
        const outages = scene.state.records.outages.onDates(scene.date)
        const ended = outages.findLast((one) => scene.stands(one) && one.since < came.receivedAt)
        return reportRepair(scene, came.receivedAt, ended)
      }
      case 'fax.record':
        return faxing(scene, came)
      case 'cancellation.request':
        return requesting(scene, came)
      case 'shortfall.record': {
        const { member, instrument, quantity, account } = came
        return void reportShortfall(scene, { member, instrument, quantity, account })
      }
      case 'tpr.request':
        return covering(scene, came)
    }
  },
})
