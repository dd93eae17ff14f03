import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  IfWritable,
  openDialog,
  RuleLink,
  sendCommand,
  Stack,
  type Step,
  type Translator,
} from '#renderer/kit/index.ts'
import { follow, placeOfDuty } from '#renderer/shell/screen.ts'
import type { DayTask } from '#shared/api/day.ts'
import type { Duty } from '#shared/records/duties.ts'
import { tellDuty } from '#shared/story/index.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { ImportDrop } from '../import/index.ts'
import { HandOverDialog, HandOverFile } from './hand-over-dialog.tsx'
import { PublishDialog } from './publish-dialog.tsx'

const TEXT = {
  morning: m('Take in the clearing house’s figures', 'Wprowadź dane z Izby Rozliczeniowej'),
  evening: m('Take in the figures for the next trading day', 'Wprowadź dane na następny dzień obrotu'),
  unchanged: m('The figures are unchanged', 'Dane bez zmian'),
  confirmed: m('The figures are confirmed.', 'Potwierdzono dane z Izby.'),
  session: m('The {market} session closes', 'Zamknięcie sesji {market}'),
  acceptance: m('Accept the OTC deals', 'Zaakceptuj transakcje pozasesyjne'),
  publish: m('Publish {what}', 'Opublikuj {what}'),
  publishEarlier: m('Publish {what} of {date}', 'Opublikuj {what} z {date}'),
  publishButton: m('Publish…', 'Opublikuj…'),
  handOver: m('Hand the {market} over to clearing', 'Przekaż {market} do rozliczenia'),
  handOverButton: m('Hand over…', 'Przekaż…'),
  goTo: m('Go to it', 'Przejdź'),
  at: m('At {time}.', 'O godz. {time}.'),
  from: m('From {time}.', 'Od godz. {time}.'),
  missed: m('It was not done in time.', 'Nie wykonano w terminie.'),
}

const STATES = { waiting: 'later', ready: 'next', done: 'done', missed: 'missed' } as const

export function titleOf(t: Translator, task: DayTask, today: IsoDate): string {
  switch (task.kind) {
    case 'figures':
      return t(TEXT[task.when])
    case 'session':
      return t(TEXT.session, { market: task.market })
    case 'acceptance':
      return t(TEXT.acceptance)
    case 'publication':
      return t(task.date === today ? TEXT.publish : TEXT.publishEarlier, {
        what: { term: `publication.${task.publication}` },
        date: { date: task.date },
      })
    case 'hand-over':
      return t(TEXT.handOver, { market: task.market })
    case 'duty':
      if (!task.duty) return ''
      return (
        t(tellDuty(task.duty).title) +
        (task.duty.date === today || 'date' in task.duty.values ? '' : ` (${formatDate(task.duty.date)})`)
      )
  }
}

function GoTo({ duty }: { duty: Duty }): ReactNode {
  const target = placeOfDuty(duty)?.target
  return target && <Button small icon={ArrowRight} writes label={TEXT.goTo} onPress={() => follow(target)} />
}

function actionsOf(task: DayTask, date: IsoDate, takesFigures: boolean): ReactNode {
  const isReady = task.status === 'ready'
  switch (task.kind) {
    case 'figures':
      // The limits often come first, which does the duty, and the holdings after them.
      return (
        (isReady || takesFigures) && (
          <IfWritable>
            <Stack tight grow>
              <ImportDrop kind="limits" />
              <ImportDrop kind="holdings" />
              {isReady && (
                <div>
                  <Button
                    small
                    label={TEXT.unchanged}
                    onPress={() => sendCommand({ cmd: 'clearing.confirm' }, TEXT.confirmed)}
                  />
                </div>
              )}
            </Stack>
          </IfWritable>
        )
      )
    case 'publication': {
      const open = (): void => openDialog(<PublishDialog publication={task.publication} date={task.date} />, 'publish')
      return isReady && <Button small writes label={TEXT.publishButton} onPress={open} />
    }
    case 'hand-over': {
      const open = (): void => openDialog(<HandOverDialog market={task.market} date={date} />, 'hand-over')
      if (task.status === 'done') return <HandOverFile market={task.market} date={date} />
      return isReady && <Button small writes label={TEXT.handOverButton} onPress={open} />
    }
    default:
      return isReady && task.duty && <GoTo duty={task.duty} />
  }
}

function detailOf(t: Translator, { kind, status, readyAt, duty }: DayTask): ReactNode {
  if (status === 'missed') return t(TEXT.missed)
  if (status === 'waiting')
    return readyAt !== null && t(kind === 'session' ? TEXT.at : TEXT.from, { time: { time: readyAt } })
  // The other steps' titles say all that their duties do.
  if (status === 'done' || !duty || (kind !== 'duty' && kind !== 'figures')) return null
  return (
    <>
      {t(tellDuty(duty).line)} <RuleLink rule={duty.rule} rulebook={duty.rulebook} />
    </>
  )
}

/** `takesFigures` keeps the import at hand after its duty is done, for as long as its checklist is open. */
export function stepOf(t: Translator, task: DayTask, date: IsoDate, takesFigures: boolean): Step {
  return {
    title: titleOf(t, task, date),
    state: STATES[task.status],
    ...(task.status === 'done' && { at: task.doneAt, by: task.stamp?.typedBy ?? task.duty?.closedBy }),
    due: task.status === 'ready' ? task.duty?.dueAt : null,
    detail: detailOf(t, task),
    actions: actionsOf(task, date, takesFigures),
  }
}
