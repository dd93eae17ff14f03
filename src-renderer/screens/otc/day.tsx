import type { ReactNode } from 'react'
import { Button, Callout, setQuery, useInstrument, useRules, useT, useView } from '#renderer/kit/index.ts'
import { asAmended } from '#shared/amendments/words.ts'
import { otcDayView, type OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import type { Values } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'

const TEXT = {
  unaccepted: m(
    'The deals of {date} still wait for their acceptance',
    'Transakcje z {date} wciąż czekają na akceptację',
  ),
  open: m('Open that day', 'Otwórz ten dzień'),
}

export const useOtcDay = (date: IsoDate): OtcDay | undefined => useView(otcDayView, { date }, { keep: true })

/** OTC-7: the `{minimum}{amended}` of a sentence about this instrument's deals on the date. */
export function useMinimum(instrument: string | undefined, date: IsoDate): Values | undefined {
  const listing = useInstrument(instrument)
  const rules = useRules(date)
  const figure = listing && rules[listing.rulebook].otcMinimum
  return figure && { minimum: { quantity: figure.value, unit: listing.unit }, amended: asAmended(figure) }
}

export const hasOutage = ({ outages }: OtcDay): boolean => outages.some(({ voided }) => !voided)

/** LIVE-5 */
export function UnacceptedDays({ day }: { day: OtcDay }): ReactNode {
  const t = useT()
  return day.unaccepted
    .filter((date) => date !== day.date)
    .map((date) => (
      <Callout
        key={date}
        tone="warning"
        title={t(TEXT.unaccepted, { date: { date } })}
        actions={<Button small label={TEXT.open} onPress={() => setQuery({ date })} />}
      />
    ))
}
