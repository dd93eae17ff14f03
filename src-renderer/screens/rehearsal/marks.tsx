import { Check, Rewind, TimerOff, X } from 'lucide-react'
import type { CSSProperties, ReactNode } from 'react'
import {
  Badge,
  Button,
  DataTable,
  EmptyState,
  navigate,
  NOTHING,
  routeTo,
  RuleLink,
  useT,
  useView,
  type Tone,
} from '#renderer/kit/index.ts'
import { travelView } from '#shared/api/time-travel.ts'
import { DEBRIEF_WORDS as WORDS, VERDICTS, type Debrief, type Mark, type Verdict } from '#shared/rehearsal/debrief.ts'
import { formatDate, formatDateTime, formatTime } from '#shared/text/format.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { dateOf, printInstant, SECOND, type Instant } from '#shared/time.ts'
import { branchFrom } from '../time-travel/index.ts'

const TEXT = {
  rewind: m('Rewind', 'Cofnij'),
  rewindTo: m('Rewind to just before: {title}', 'Cofnij się tuż przed: {title}'),
}
/** A replay starts this much earlier, so that the trainee can get ready. */
const RUN_UP = 20 * SECOND

const TONES: Record<Verdict, Tone> = {
  'on-time': 'success',
  late: 'warning',
  missed: 'danger',
  open: 'neutral',
  others: 'neutral',
}
const ICONS = { 'on-time': Check, late: TimerOff, missed: X, open: undefined, others: undefined }

export function RewindButton({ debrief, at, title }: { debrief: Debrief; at: Instant; title: Sentence }): ReactNode {
  const t = useT()
  const past = useView(travelView, {})?.past ?? null
  async function rewind(): Promise<void> {
    await branchFrom({ time: printInstant(Math.max(debrief.from, at - RUN_UP)) }, past)
    navigate(routeTo('today'))
  }
  return <Button small icon={Rewind} label={TEXT.rewind} aria-label={t(TEXT.rewindTo, { title })} onPress={rewind} />
}

/** From when it arose to when it was done, across the whole drill, with a tick at its deadline. */
function Bar({ mark, debrief: { from, to } }: { mark: Mark; debrief: Debrief }): ReactNode {
  const place = (at: Instant): number => (100 * Math.min(Math.max(at - from, 0), to - from)) / (to - from || 1)
  const span: CSSProperties = {
    left: `${place(mark.aroseAt)}%`,
    width: `${place(mark.doneAt ?? to) - place(mark.aroseAt)}%`,
  }
  return (
    <span className={`rehearsal-track tone-${TONES[mark.verdict]}`} aria-hidden>
      <i style={span} />
      {mark.dueAt !== null && mark.dueAt <= to && <b style={{ left: `${place(mark.dueAt)}%` }} />}
    </span>
  )
}

/** Three columns of full dates would crowd out the duty, so a later day is told by its day and month. */
function ShortTime({ at, since }: { at: Instant; since: Instant }): ReactNode {
  const date = dateOf(at - 1)
  return (
    <time title={formatDateTime(at)}>
      {date > dateOf(since) && <span className="unit">{formatDate(date).slice(0, 5)} </span>}
      {date === dateOf(at) ? formatTime(at) : '24:00'}
    </time>
  )
}

export function Marks({ debrief }: { debrief: Debrief }): ReactNode {
  const t = useT()
  const timeOf = (at: Instant | null): ReactNode => (at === null ? NOTHING : <ShortTime at={at} since={debrief.from} />)
  return (
    <DataTable
      label={WORDS.duties}
      rows={debrief.marks}
      rowKey={({ id }) => id}
      rowTone={({ verdict }) => (TONES[verdict] === 'neutral' ? 'muted' : undefined)}
      empty={<EmptyState title={WORDS.noDuties} />}
      columns={[
        {
          header: WORDS.duty,
          wrap: true,
          cell: ({ title, rule, rulebook, basis }) => (
            <>
              {t(title)} <RuleLink rule={rule} rulebook={rulebook} basis={basis} />
            </>
          ),
        },
        { header: WORDS.arose, align: 'right', cell: ({ aroseAt }) => timeOf(aroseAt) },
        { header: WORDS.due, align: 'right', cell: ({ dueAt }) => timeOf(dueAt) },
        { header: WORDS.done, align: 'right', cell: ({ doneAt }) => timeOf(doneAt) },
        { header: WORDS.timeline, width: 170, cell: (mark) => <Bar mark={mark} debrief={debrief} /> },
        {
          header: WORDS.verdict,
          cell: ({ verdict }) => <Badge tone={TONES[verdict]} icon={ICONS[verdict]} label={VERDICTS[verdict]} />,
        },
      ]}
    />
  )
}
