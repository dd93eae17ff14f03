import type { State } from '#main/engine/state/state.ts'
import type { ReceivedForm } from '#shared/api/tray.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import type { PagePlace, TrayPage } from '#shared/records/tray.ts'
import { addDays, dateOf, type IsoDate } from '#shared/time.ts'
import { WITHDRAWAL_PART } from '#shared/tray/words.ts'

/** A paper is listed under the day of its receipt, and its record may be dated this many days apart. */
const DAYS_APART = 7

interface Paper extends Omit<ReceivedForm, 'pages' | 'isVoided'> {
  recorded: Stamp & { reason?: string }
  voided?: Stamp | null
  joined?: { from: string }
}

function* papersAround({ records }: State, date: IsoDate): Generator<Paper> {
  const [from, to] = [addDays(date, -DAYS_APART), addDays(date, DAYS_APART)]
  for (const { id, forms } of records.deals.onDates(date))
    for (const { form, issuer, ...paper } of forms)
      yield { ...paper, member: issuer, kind: form, place: { thing: 'deal', id, part: form } }

  for (const found of records.cases.onDates(from, to)) {
    const { id, applicant: member, withdrawn } = found
    const place: PagePlace = { thing: 'case', id, part: member }
    yield { ...found, member, kind: 'cancellation-request', place }
    if (withdrawn)
      yield {
        ...withdrawn,
        member,
        kind: 'cancellation-withdrawal',
        place: { ...place, part: WITHDRAWAL_PART },
        recorded: withdrawn,
      }
    for (const statement of found.statements)
      yield { ...statement, kind: 'cancellation-statement', place: { ...place, part: statement.member } }
  }
  for (const request of records.returns.onDates(from, to))
    yield { ...request, kind: 'returned', place: null, recorded: request.returned }

  // These are dated by the day of the deal, which may be far ahead.
  for (const { id, buyer, receivedAt, requested, voided } of records.tprs.onDates(date, addDays(date, 366))) {
    const place: PagePlace = { thing: 'tpr', id, part: null }
    yield {
      receivedAt: receivedAt ?? requested.at,
      member: buyer,
      kind: 'tpr-request',
      place,
      recorded: requested,
      voided,
    }
  }
}

/** A page is recorded in the same commit as its form, which tells it from the page of a voided form in the same place. */
const keyOf = (at: number, { thing, part }: PagePlace, id: string): string => JSON.stringify([at, thing, id, part])

/** A returned request's pages are set aside in its commit, for its reason. */
const wentBackWith = ({ setAside }: TrayPage, { at, reason }: Paper['recorded']): boolean =>
  setAside?.ground === 'refused' && setAside.at === at && setAside.reason === reason

export function receivedOn(state: State, date: IsoDate): { forms: ReceivedForm[]; setAside: TrayPage[] } {
  const pages = state.records.trayPages.onDates(addDays(date, -DAYS_APART), addDays(date, DAYS_APART))
  const byRecord = Map.groupBy(pages, ({ recorded }) => recorded && keyOf(recorded.at, recorded, recorded.id))
  const forms = [...papersAround(state, date)]
    .filter(({ receivedAt }) => dateOf(receivedAt) === date)
    .toSorted((a, b) => a.receivedAt - b.receivedAt || a.recorded.at - b.recorded.at)
    .map(({ receivedAt, member, kind, place, recorded, voided, joined }): ReceivedForm => {
      const own = place
        ? (byRecord.get(keyOf(recorded.at, place, joined?.from ?? place.id)) ?? [])
        : pages.filter((page) => wentBackWith(page, recorded))
      const named = own.map(({ number, name, page }) => ({ number, name, page }))
      return { receivedAt, member, kind, place, isVoided: Boolean(voided), pages: named }
    })
  const setAside = pages.filter((page) => page.setAside && (page.date === date || dateOf(page.setAside.at) === date))
  return { forms, setAside }
}
