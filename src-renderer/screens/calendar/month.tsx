import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react'
import { classes, useT, useToday, weekdayName } from '#renderer/kit/index.ts'
import type { CalendarDate, MarketDate } from '#shared/api/calendar.ts'
import { isCancelledDay } from '#shared/story/session-day.ts'
import { formatDate } from '#shared/text/format.ts'
import { m, type Message } from '#shared/text/message.ts'
import { addDays, weekdayOf, type IsoDate } from '#shared/time.ts'
import { MARKETS, type DayKind, type Market } from '#shared/vocabulary.ts'

const SHORT: Record<DayKind, Message> = {
  session: m('session', 'sesja'),
  otc: m('OTC', 'OTC'),
  business: m('no trading', 'bez obrotu'),
  holiday: m('off', 'wolne'),
}
const TEXT = {
  moved: m('moved', 'przesunięta'),
  cancelled: m('cancelled', 'odwołana'),
  partly: m('partly cancelled', 'częściowo odwołana'),
  ended: m('ended early', 'skrócona'),
  restricted: m('restricted', 'ograniczenie'),
  unusual: m('* changed from the usual calendar', '* zmiana względem zwykłego kalendarza'),
}
const DAYS_BY_KEY: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 }
const A_MONDAY = '2017-06-12'

/** The Board's most serious decision about a session. Whether a restriction will hold on a later day is not known. */
function remarkOn(day: MarketDate, today: IsoDate): Message | false {
  const kinds = day.changes.map(({ kind }) => kind)
  if (kinds.includes('cancelled')) return isCancelledDay(day) || day.kind !== 'session' ? TEXT.cancelled : TEXT.partly
  if (kinds.includes('ended')) return TEXT.ended
  if (kinds.includes('moved')) return TEXT.moved
  return day.date <= today && day.restrictions.length > 0 && TEXT.restricted
}

function MarketMark({ market, day }: { market: Market; day: MarketDate }): ReactNode {
  const t = useT()
  const change = remarkOn(day, useToday())
  const { kind, usualKind, changes } = day
  const isTraded = kind === 'session' || kind === 'otc'
  if (!isTraded && kind === usualKind && changes.length === 0) return <span className="calendar-mark" />
  return (
    <span className={classes('calendar-mark', `calendar-${kind}`, change && 'calendar-altered')}>
      <b>{market}</b> {t(SHORT[kind])}
      {kind !== usualKind && '*'} {change && <em>{t(change)}</em>}
    </span>
  )
}

interface MonthProps {
  dates: readonly CalendarDate[]
  chosen: IsoDate
  onChoose: (date: IsoDate) => void
}

export function Month({ dates, chosen, onChoose }: MonthProps): ReactNode {
  const t = useT()
  const today = useToday()
  const grid = useRef<HTMLDivElement>(null)
  const isMovedByKey = useRef(false)
  useEffect(() => {
    const button = grid.current?.querySelector<HTMLElement>('[aria-pressed=true]')
    if (!button || !isMovedByKey.current) return
    isMovedByKey.current = false
    button.focus()
  })
  const hasUnusual = dates.some(({ markets }) => Object.values(markets).some((day) => day.kind !== day.usualKind))
  function move(event: KeyboardEvent): void {
    const days = DAYS_BY_KEY[event.key]
    if (!days) return
    event.preventDefault()
    isMovedByKey.current = true
    onChoose(addDays(chosen, days))
  }
  return (
    <>
      <div ref={grid} className="calendar-month" onKeyDown={move}>
        {Array.from({ length: 7 }, (_, index) => (
          <span key={index} className="calendar-weekday" aria-hidden>
            {weekdayName(t.language, addDays(A_MONDAY, index))}
          </span>
        ))}
        {dates.map(({ date, markets }) => (
          <button
            key={date}
            type="button"
            className={classes(
              'calendar-day',
              MARKETS.every((market) => markets[market].kind === 'holiday') && 'calendar-off',
            )}
            style={{ gridColumn: weekdayOf(date) }}
            tabIndex={date === chosen ? 0 : -1}
            aria-pressed={date === chosen}
            aria-current={date === today ? 'date' : undefined}
            onClick={() => onChoose(date)}
          >
            <span className="visually-hidden">{formatDate(date)} </span>
            <span className="calendar-number" aria-hidden>
              {Number(date.slice(8))}
            </span>
            {MARKETS.map((market) => (
              <MarketMark key={market} market={market} day={markets[market]} />
            ))}
          </button>
        ))}
      </div>
      <small className="calendar-legend">{hasUnusual && t(TEXT.unusual)}</small>
    </>
  )
}
