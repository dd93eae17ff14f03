import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  capitalised,
  Columns,
  DecisionDialog,
  openDialog,
  Panel,
  Steps,
  useRules,
  useT,
  useToday,
  useView,
  type Step,
} from '#renderer/kit/index.ts'
import { dayView, type DayOverview, type DayTask } from '#shared/api/day.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { tellLatestAmendment } from '#shared/rules/figures.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { ReportsFolderField } from './folder-dialog.tsx'
import { reportsStep, writeReportsIn } from './reports.tsx'
import { stepOf, titleOf } from './task-steps.tsx'

const TEXT = {
  opening: m('Opening the day', 'Otwarcie dnia'),
  closing: m('Closing the day', 'Zamknięcie dnia'),
  open: m('Open the day', 'Otwórz dzień'),
  close: m('Close the day', 'Zamknij dzień'),
  openButton: m('Open the day…', 'Otwórz dzień…'),
  closeButton: m('Close the day…', 'Zamknij dzień…'),
  closeTitle: m('Close the day: {date}', 'Zamknij dzień: {date}'),
  opened: m('The day is open.', 'Dzień został otwarty.'),
  opens: m(
    'The protocol records that you opened the day. The markets keep to their hours either way.',
    'W protokole zostanie zapisane otwarcie dnia. Rynki i tak działają według swojego harmonogramu.',
  ),
  closes: m(
    'The protocol records that you closed the day, and the day’s reports and the public results page are written to the folder.',
    'W protokole zostanie zapisane zamknięcie dnia, a raporty dnia i publiczna strona wyników trafią do folderu.',
  ),
  left: m(
    'Still not done; what is owed stays in “Needs you”',
    'Jeszcze niewykonane; obowiązki pozostaną na liście „Do zrobienia”',
  ),
}

const undone = (tasks: DayTask[]): DayTask[] => tasks.filter(({ status }) => status === 'ready' || status === 'waiting')

function Left({ tasks, date }: { tasks: DayTask[]; date: IsoDate }): ReactNode {
  const t = useT()
  if (tasks.length === 0) return null
  return (
    <Callout tone="warning" title={TEXT.left}>
      <ul className="story">
        {tasks.map((task, index) => (
          <li key={index}>{titleOf(t, task, date)}</li>
        ))}
      </ul>
    </Callout>
  )
}

function OpenDialog({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const left = undone(useView(dayView, { date })?.opening ?? [])
  return (
    <DecisionDialog
      title={TEXT.open}
      size="medium"
      confirm={TEXT.open}
      done={TEXT.opened}
      command={{ cmd: 'day.open' }}
      consequence={() => <p>{t(TEXT.opens)}</p>}
    >
      {left.length > 0 && <Left tasks={left} date={date} />}
    </DecisionDialog>
  )
}

function CloseDialog({ date, lastFolder }: { date: IsoDate; lastFolder: string }): ReactNode {
  const t = useT()
  const overview = useView(dayView, { date })
  const [folder, setFolder] = useState(lastFolder)
  return (
    <DecisionDialog
      title={sentence(TEXT.closeTitle, { date: { date } })}
      size="medium"
      confirm={TEXT.close}
      command={folder.trim() ? { cmd: 'day.close', date } : null}
      consequence={() => <p>{t(TEXT.closes)}</p>}
      onDone={() => writeReportsIn(folder, date, t.language)}
    >
      <Left tasks={undone(overview ? [...overview.opening, ...overview.closing] : [])} date={date} />
      <ReportsFolderField value={folder} onChange={setFolder} />
    </DecisionDialog>
  )
}

function lastStep(title: Message, stamp: Stamp | null, tasks: DayTask[], button: Message, dialog: ReactNode): Step {
  if (stamp) return { title, state: 'done', at: stamp.at, by: stamp.typedBy }
  const isNext = undone(tasks).length === 0
  return {
    title,
    state: isNext ? 'next' : 'later',
    actions: (
      <Button
        small
        variant={isNext ? 'primary' : 'plain'}
        writes
        label={button}
        onPress={() => openDialog(dialog, 'day')}
      />
    ),
  }
}

export function Checklists({ overview }: { overview: DayOverview }): ReactNode {
  const t = useT()
  const { day, opening, closing, reports } = overview
  const { date } = day
  const isToday = date === useToday()
  const open: Step =
    isToday || day.opened
      ? lastStep(TEXT.open, day.opened, opening, TEXT.openButton, <OpenDialog date={date} />)
      : { title: TEXT.open, state: 'skipped' }
  const close = lastStep(
    TEXT.close,
    day.closed,
    closing,
    TEXT.closeButton,
    <CloseDialog date={date} lastFolder={reports.folder} />,
  )
  const amended = tellLatestAmendment(useRules(date))
  return (
    <Columns>
      <Panel title={TEXT.opening}>
        <Steps
          label={TEXT.opening}
          steps={[...opening.map((task) => stepOf(t, task, overview, isToday && !day.opened)), open]}
        />
      </Panel>
      <Panel title={TEXT.closing}>
        <Steps
          label={TEXT.closing}
          steps={[
            ...closing.map((task) => stepOf(t, task, overview, isToday && !day.closed)),
            close,
            reportsStep(t, overview),
          ]}
        />
        {amended && <small className="muted">{capitalised(t(amended))}</small>}
      </Panel>
    </Columns>
  )
}
