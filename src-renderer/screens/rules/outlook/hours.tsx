import type { ReactNode } from 'react'
import { Day, useT, type Translator } from '#renderer/kit/index.ts'
import { OVERVIEW_WORDS } from '#shared/amendments/overview.ts'
import type { DayHours, OutlookHours } from '#shared/api/rules.ts'
import { formatTimeOfDay } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { TimeOfDay } from '#shared/time.ts'
import { Section } from './section.tsx'

const TEXT = {
  session: m('The next session', 'Najbliższa sesja'),
  otc: m('The next OTC day', 'Najbliższy dzień transakcji pozasesyjnych'),
  none: m('none', 'brak'),
  entry: m('orders from {time}', 'zlecenia od {time}'),
  fixing: m('fixing {time}', 'kurs jednolity {time}'),
  close: m('close {time}', 'zamknięcie {time}'),
}

function tellHours(t: Translator, { stretches, fixing }: DayHours): string {
  const [from, to] = [stretches[0]?.from ?? 0, stretches.at(-1)?.to ?? 0]
  if (fixing === null) return `${formatTimeOfDay(from)}–${formatTimeOfDay(to)}`
  return [
    from < fixing && t(TEXT.entry, { time: formatTimeOfDay(from) }),
    t(TEXT.fixing, { time: formatTimeOfDay(fixing) }),
    t(TEXT.close, { time: formatTimeOfDay(to) }),
  ]
    .filter(Boolean)
    .join(', ')
}

/** The bars share one axis, and the words above each say all that it shows. */
function Lane({ lane }: { lane: OutlookHours }): ReactNode {
  const t = useT()
  const edges = [lane.before, lane.after].flatMap((day) => day?.stretches.flatMap(({ from, to }) => [from, to]) ?? [])
  const [start, end] = [Math.min(...edges), Math.max(...edges)]
  const share = (span: TimeOfDay): string => `${(100 * span) / (end - start)}%`
  return (
    <Section title={lane.instruments.length > 0 ? TEXT.session : TEXT.otc}>
      {lane.instruments.length > 0 && <small className="muted">{lane.instruments.join(', ')}</small>}
      {(['before', 'after'] as const).map((side) => {
        const day = lane[side]
        return (
          <div key={side} className={`rules-hours rules-${side}`}>
            <small>
              <b>{t(OVERVIEW_WORDS[side])}:</b> {day ? <Day date={day.date} weekday /> : t(TEXT.none)}
              {day && `, ${tellHours(t, day)}`}
            </small>
            {day && (
              <div className="rules-track" aria-hidden>
                {day.stretches.map(({ kind, from, to }) => (
                  <span
                    key={kind}
                    className={`rules-bar-${kind}`}
                    style={{ left: share(from - start), width: share(to - from) }}
                  />
                ))}
                {day.fixing !== null && <span className="rules-mark" style={{ left: share(day.fixing - start) }} />}
              </div>
            )}
          </div>
        )
      })}
    </Section>
  )
}

export const HoursOutlook = ({ lanes }: { lanes: readonly OutlookHours[] }): ReactNode =>
  lanes.map((lane) => <Lane key={lane.instruments[0] ?? ''} lane={lane} />)
