import './activity.css'
import { ChartNoAxesColumn, RotateCw } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  DateField,
  EmptyState,
  Loading,
  ProblemCallout,
  problemOf,
  RadioField,
  request,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { activityMethod, type MemberActivity } from '#shared/api/activity.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { addDays, addMonths, firstOfMonth, type IsoDate } from '#shared/time.ts'
import { PaperButton, runJob } from '../papers/index.ts'
import { ActivityTables } from './activity-tables.tsx'

const TEXT = {
  period: m('Period', 'Okres'),
  from: m('From', 'Od'),
  to: m('To', 'Do'),
  again: m('Count again', 'Przelicz ponownie'),
  paper: m('Report', 'Raport'),
  incomplete: m('Type the period’s first and last day', 'Wpisz pierwszy i ostatni dzień okresu'),
}

interface Period {
  date?: IsoDate
  to?: IsoDate
}

function usualPeriods(today: IsoDate): (Period & { value: string; label: Message })[] {
  const first = firstOfMonth(today)
  return [
    { value: 'month', label: m('This month', 'Ten miesiąc'), date: first, to: today },
    { value: 'last', label: m('Last month', 'Zeszły miesiąc'), date: addMonths(first, -1), to: addDays(first, -1) },
    { value: 'year', label: m('12 months', '12 miesięcy'), date: addDays(addMonths(today, -12), 1), to: today },
  ]
}

type Answer = { activity: MemberActivity } | { problem: Sentence }

/** Undefined while it is counted. A count that is no longer wanted is stopped. */
function useActivity(member: string, { date, to }: Period, round: number): Answer | undefined {
  const [last, setLast] = useState<{ key: string; answer: Answer }>()
  const key = JSON.stringify([member, date, to, round])
  useEffect(() => {
    if (!date || !to) return undefined
    const stop = new AbortController()
    const ask = (job: string): Promise<MemberActivity> =>
      request(activityMethod, { job, request: { member, date, to } })
    runJob(ask, stop.signal, () => {}).then(
      (activity) => activity && setLast({ key, answer: { activity } }),
      (error: unknown) => setLast({ key, answer: { problem: problemOf(error) } }),
    )
    return () => stop.abort()
  }, [key, member, date, to])
  return last?.key === key ? last.answer : undefined
}

function Counted({ member, answer }: { member: string; answer: Answer | undefined }): ReactNode {
  const t = useT()
  if (!answer) return <Loading />
  if ('problem' in answer) return <ProblemCallout problem={answer.problem} />
  return (
    <>
      {answer.activity.caveats.map((caveat) => (
        <Callout key={caveat.finished.en} tone="warning">
          {t(caveat)}
        </Callout>
      ))}
      <ActivityTables member={member} activity={answer.activity} />
    </>
  )
}

/** One member over a period. */
export function Activity({ member }: { member: string }): ReactNode {
  const usual = usualPeriods(useToday())
  const [period, setPeriod] = useState<Period>(usual[0] ?? {})
  const [round, setRound] = useState(0)
  const answer = useActivity(member, period, round)
  const { date, to } = period
  const isComplete = date !== undefined && to !== undefined
  return (
    <>
      <div className="members-period">
        <DateField label={TEXT.from} value={date} onChange={(typed) => setPeriod({ date: typed, to })} />
        <DateField label={TEXT.to} value={to} onChange={(typed) => setPeriod({ date, to: typed })} />
        <RadioField
          label={TEXT.period}
          layout="segments"
          options={usual}
          value={usual.find((each) => each.date === date && each.to === to)?.value}
          onChange={(chosen) => setPeriod(usual.find(({ value }) => value === chosen) ?? period)}
        />
        <div className="members-period-actions">
          <Button variant="quiet" iconOnly icon={RotateCw} label={TEXT.again} onPress={() => setRound(round + 1)} />
          <PaperButton
            paper="member-activity"
            member={member}
            date={date}
            to={to}
            label={TEXT.paper}
            isDisabled={!isComplete}
          />
        </div>
      </div>
      {isComplete ? (
        <Counted member={member} answer={answer} />
      ) : (
        <EmptyState icon={ChartNoAxesColumn} title={TEXT.incomplete} />
      )}
    </>
  )
}
