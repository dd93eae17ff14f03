import type { CSSProperties, ReactNode } from 'react'
import { capitalised, Countdown, Panel, Time, useNow, useT, weekdayName } from '#renderer/kit/index.ts'
import type { Lane, MarketDay, Milestone, Stretch } from '#shared/api/today.ts'
import { tellDayKind } from '#shared/story/session-day.ts'
import { formatTime } from '#shared/text/format.ts'
import { m, type Message } from '#shared/text/message.ts'
import {
  dateOf,
  endOfDay,
  HOUR,
  instantAt,
  SECOND,
  startOfDay,
  timeOfDay,
  type Instant,
  type IsoDate,
} from '#shared/time.ts'
import { besideHalts, mergedHalts } from './spans.ts'

const MILESTONES: Record<Milestone['what'], Message> = {
  fixing: m('Fixing', 'Kurs jednolity'),
  opening: m('Opening', 'Otwarcie'),
  close: m('Close', 'Zamknięcie'),
  'otc-start': m('OTC opens', 'Start OTC'),
  'otc-end': m('OTC closes', 'Koniec OTC'),
}

const TEXT = {
  otc: m('OTC deals', 'transakcje pozasesyjne'),
  suspended: m('suspended', 'zawieszenie'),
  nothingNext: m('Nothing is planned', 'Nic nie zaplanowano'),
}

interface Axis {
  from: Instant
  to: Instant
}

/** The usual hours of work, widened for a session that the Board has moved past them. */
function axisOf(date: IsoDate, markets: readonly MarketDay[]): Axis {
  const edges = markets
    .flatMap((market) => market.lanes.flatMap((lane) => lane.stretches.flatMap(({ from, to }) => [from, to])))
    .filter((edge) => edge > startOfDay(date) && edge < endOfDay(date))
  return {
    from: Math.min(instantAt(date, timeOfDay(7, 30)), ...edges.map((edge) => edge - HOUR / 2)),
    to: Math.max(instantAt(date, timeOfDay(15, 30)), ...edges.map((edge) => edge + HOUR / 2)),
  }
}

const share = ({ from, to }: Axis, at: Instant): number => 100 * Math.min(1, Math.max(0, (at - from) / (to - from)))

const spanning = (axis: Axis, from: Instant, to: Instant): CSSProperties => ({
  left: `${share(axis, from)}%`,
  width: `${share(axis, to) - share(axis, from)}%`,
})

function LaneBar({ lane, axis, isNamed }: { lane: Lane; axis: Axis; isNamed: boolean }): ReactNode {
  const t = useT()
  const nameOf = (kind: Stretch['kind']): string => (kind === 'otc' ? t(TEXT.otc) : t.term(`phase.${kind}`))
  const isInSight = ({ from, to }: { from: Instant; to: Instant | null }): boolean =>
    from < axis.to && (to ?? Infinity) > axis.from
  const until = (to: Instant | null): string => (to === null || to > axis.to ? '…' : formatTime(to))
  const halts = mergedHalts(lane.halts)
  const since = (from: Instant): string => (from < axis.from ? '…' : formatTime(from))
  return (
    <>
      {isNamed && <small className="truncate muted">{lane.instruments.join(', ')}</small>}
      <div className="today-lane">
        {besideHalts(lane.stretches, halts)
          .filter(isInSight)
          .map(({ kind, from, to }) => (
            <span
              key={`${kind} ${from}`}
              className={`today-stretch today-${kind}`}
              style={spanning(axis, from, to)}
              title={`${nameOf(kind)} ${since(from)}–${until(to)}`}
            >
              <span>{nameOf(kind)}</span>
            </span>
          ))}
        {halts.filter(isInSight).map(({ from, to }, index) => (
          <span
            key={index}
            className="today-stretch today-halt"
            style={spanning(axis, from, to ?? axis.to)}
            title={`${t(TEXT.suspended)} ${since(from)}–${until(to)}`}
          >
            <span>{t(TEXT.suspended)}</span>
          </span>
        ))}
      </div>
    </>
  )
}

function NowLine({ axis }: { axis: Axis }): ReactNode {
  const now = useNow(10 * SECOND)
  return now >= axis.from && now <= axis.to && <div className="today-now" style={{ left: `${share(axis, now)}%` }} />
}

function Next({ next, date }: { next: Milestone | null; date: IsoDate }): ReactNode {
  const t = useT()
  if (!next) return <small className="muted">{t(TEXT.nothingNext)}</small>
  const day = dateOf(next.at)
  return (
    <>
      <small className="muted">
        {t(MILESTONES[next.what])}{' '}
        {day === date ? <Time at={next.at} /> : `${weekdayName(t.language, day)} ${formatTime(next.at)}`}
      </small>
      <strong>
        <Countdown to={next.at} plain />
      </strong>
    </>
  )
}

/** The day of both markets on one axis, with what comes next in each. */
export function Timeline({ date, markets }: { date: IsoDate; markets: readonly MarketDay[] }): ReactNode {
  const t = useT()
  const axis = axisOf(date, markets)
  const firstHour = Math.ceil(axis.from / HOUR) * HOUR
  const step = axis.to - axis.from > 12 * HOUR ? 2 * HOUR : HOUR
  const hours = Array.from({ length: Math.ceil((axis.to - firstHour) / step) }, (_, index) => firstHour + index * step)
  return (
    <Panel>
      <div className="today-timeline" style={{ gridTemplateRows: `16px repeat(${markets.length}, auto)` }}>
        <div className="today-axis" aria-hidden>
          {hours.map((hour) => (
            <span key={hour} style={{ left: `${share(axis, hour)}%` }}>
              <time>{formatTime(hour)}</time>
            </span>
          ))}
          <NowLine axis={axis} />
        </div>
        {markets.map(({ market, kind, changes, lanes, next }, index) => (
          <section key={market} className="today-market" style={{ gridRow: index + 2 }} aria-label={market}>
            <div>
              <h2>{market}</h2>
              <small className="muted">{capitalised(t(tellDayKind({ kind, changes })))}</small>
            </div>
            <div className="today-lanes">
              {lanes.map((lane) => (
                <LaneBar key={lane.instruments[0]} lane={lane} axis={axis} isNamed={lanes.length > 1} />
              ))}
            </div>
            <div className="right">
              <Next next={next} date={date} />
            </div>
          </section>
        ))}
      </div>
    </Panel>
  )
}
