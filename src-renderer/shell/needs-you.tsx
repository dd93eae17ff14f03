import { ArrowRight, BellRing, CircleCheck } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { dutiesView } from '#shared/api/today.ts'
import { countDuties, type Duty } from '#shared/records/duties.ts'
import { tellDuty } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import {
  Button,
  COMMON,
  Countdown,
  EmptyState,
  raiseAlarm,
  routeTo,
  RuleLink,
  SOON,
  Time,
  useClock,
  useIsLive,
  useIsPast,
  useIsWritable,
  useSteadyRows,
  useT,
  useToday,
  useView,
} from '../kit/index.ts'
import { follow, placeOfDuty } from './screen.ts'
import { Slot } from './slots.tsx'

const TEXT = {
  title: m('Needs you', 'Do zrobienia'),
  nothing: m('Nothing is owed', 'Nic nie czeka'),
  nothingHint: m(
    'Every duty and deadline of the rules appears here by itself.',
    'Każdy obowiązek i termin z regulaminów pojawi się tu sam.',
  ),
  atOnce: m('At once', 'Niezwłocznie'),
  noDeadline: m('No deadline', 'Bez terminu'),
  by: m('by', 'do'),
  before: m('before', 'przed'),
  byMidnight: m('by midnight', 'do północy'),
  byEndOf: m('by the end of {date}', 'do końca dnia {date}'),
  go: m('Go to: {title}', 'Przejdź: {title}'),
  allow: m('Allow system notifications', 'Zezwól na powiadomienia systemowe'),
}

/** In a long list only the first few are explained, so that more of it stays in sight. */
const MOST_IN_FULL = 6
const FIRST_IN_FULL = 3

const URGENCIES = ['neutral', 'warning', 'danger'] as const

function urgencyOf({ dueAt, atOnce }: Duty, now: Instant): (typeof URGENCIES)[number] {
  if (dueAt !== null && dueAt < now) return 'danger'
  return atOnce || (dueAt !== null && dueAt - now <= SOON) ? 'warning' : 'neutral'
}

/** Sounds when a duty becomes urgent, and again when it becomes overdue; not for those that were so at the start. */
export function useAlarm(duties: readonly Duty[] | undefined, isLive: boolean): void {
  const t = useT()
  const known = useRef<Map<number, number>>(null)
  useEffect(() => {
    if (!duties) return undefined
    const check = (): void => {
      const { now } = useClock.getState()
      const levels = new Map(duties.map((duty) => [duty.number, URGENCIES.indexOf(urgencyOf(duty, now))]))
      const before = known.current ?? levels
      known.current = levels
      const risen = duties.filter(({ number }) => (levels.get(number) ?? 0) > (before.get(number) ?? 0))
      const title = isLive ? t(TEXT.title) : `${t(COMMON.rehearsal)} · ${t(TEXT.title)}`
      if (risen.length > 0) raiseAlarm(title, risen.map((duty) => t(tellDuty(duty).title)).join('\n'))
    }
    check()
    return useClock.subscribe(check)
  }, [duties, isLive, t])
}

/** A midnight deadline is shown as the day that it ends: `by 27.06 00:00` reads as a day too many. */
function By({ at, excluded }: { at: Instant; excluded: boolean }): ReactNode {
  const t = useT()
  const today = useToday()
  const date = dateOf(at - 1)
  if (date !== dateOf(at)) return date === today ? t(TEXT.byMidnight) : t(TEXT.byEndOf, { date: { date } })
  return (
    <>
      {t(excluded ? TEXT.before : TEXT.by)} <Time at={at} />
    </>
  )
}

export function When({ duty }: { duty: Duty }): ReactNode {
  const t = useT()
  const isOverdue = useClock(({ now }) => urgencyOf(duty, now) === 'danger')
  if (duty.atOnce && !isOverdue) return <strong className="toned">{t(TEXT.atOnce)}</strong>
  if (duty.dueAt === null) return <span className="muted">{t(TEXT.noDeadline)}</span>
  return (
    <>
      <Countdown to={duty.dueAt} />
      {!isOverdue && (
        <span className="muted">
          <By at={duty.dueAt} excluded={duty.kind === 'await-fax'} />
        </span>
      )}
    </>
  )
}

function DutyItem({ duty, isBrief }: { duty: Duty; isBrief: boolean }): ReactNode {
  const t = useT()
  const urgency = useClock(({ now }) => urgencyOf(duty, now))
  const { title, line } = tellDuty(duty)
  const isWritable = useIsWritable()
  const place = placeOfDuty(duty)
  // Whoever cannot do the duty is led to its screen instead of its dialog.
  const target = place && (isWritable || typeof place.target === 'string' ? place.target : routeTo(place.screen.route))
  return (
    <li className={`duty tone-${urgency}`}>
      <p className="duty-when">
        <When duty={duty} />
      </p>
      <p className="duty-title" title={isBrief ? t(line) : undefined}>
        {t(title)}
      </p>
      <p className="duty-line">
        {!isBrief && t(line)} <RuleLink rule={duty.rule} rulebook={duty.rulebook} basis={duty.values.basis} brief />
      </p>
      {target && (
        <Button
          small
          className="button-icon"
          variant={urgency === 'neutral' ? 'plain' : 'primary'}
          icon={ArrowRight}
          aria-label={t(TEXT.go, { title })}
          onPress={() => follow(target)}
        />
      )}
    </li>
  )
}

function AllowNotifications(): ReactNode {
  const [canAsk, setCanAsk] = useState(() => 'Notification' in window && Notification.permission === 'default')
  const ask = async (): Promise<void> => setCanAsk((await Notification.requestPermission()) === 'default')
  return canAsk && <Button variant="quiet" small iconOnly icon={BellRing} label={TEXT.allow} onPress={ask} />
}

/** Every open duty, soonest first, each with a way to the place where it is done. */
export function NeedsYou(): ReactNode {
  const t = useT()
  const duties = useView(dutiesView, {})
  const { rows, pointerProps } = useSteadyRows(duties ?? [], (duty) => duty.number)
  const isPast = useIsPast()
  useAlarm(duties, useIsLive() && !isPast)
  return (
    <section className="needs-you" aria-label={t(TEXT.title)}>
      <header>
        <h2>{t(TEXT.title)}</h2>
        {!!duties?.length && <span className="count">{t.value(countDuties(duties))}</span>}
        <AllowNotifications />
      </header>
      <div className="needs-you-extra">
        <Slot name="needs-you" props={{}} />
      </div>
      {duties && rows.length === 0 && <EmptyState icon={CircleCheck} title={TEXT.nothing} hint={TEXT.nothingHint} />}
      <ol {...pointerProps}>
        {rows.map((duty, index) => (
          <DutyItem key={duty.number} duty={duty} isBrief={rows.length > MOST_IN_FULL && index >= FIRST_IN_FULL} />
        ))}
      </ol>
    </section>
  )
}
