import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  IfWritable,
  openDialog,
  RuleLink,
  sendCommand,
  Stack,
  type Step,
  type Translator,
} from '#renderer/kit/index.ts'
import { follow, placeOfDuty } from '#renderer/shell/screen.ts'
import type { DayOverview, DayTask, PageStatus } from '#shared/api/day.ts'
import { CLEARING_FIGURES, type Duty } from '#shared/records/duties.ts'
import { namePart } from '#shared/records/results.ts'
import { tellDuty } from '#shared/story/index.ts'
import { tellPublication } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { ImportDrop } from '../import/index.ts'
import { HandOverDialog, HandOverFile } from './hand-over-dialog.tsx'
import { openPublishing } from './publish-dialog.tsx'

const TEXT = {
  morning: m('Take in the clearing house’s figures', 'Wprowadź dane z Izby Rozliczeniowej'),
  evening: m('Take in the figures for the next trading day', 'Wprowadź dane na następny dzień obrotu'),
  confirmed: m('The figures are confirmed.', 'Potwierdzono dane z Izby.'),
  session: m('The {market} session closes', 'Zamknięcie sesji {market}'),
  cancelled: m('The {market} session is cancelled', 'Sesja {market} odwołana'),
  acceptance: m('Accept the OTC deals', 'Zaakceptuj transakcje pozasesyjne'),
  publication: m('Publish {what}', 'Opublikuj {what}'),
  correction: m('Publish a correction: {what}', 'Opublikuj korektę: {what}'),
  ofDate: m('{what} of {date}', '{what} z {date}'),
  writingPage: m('The public page is being written.', 'Trwa zapisywanie strony publicznej.'),
  againButton: m('Try again…', 'Spróbuj ponownie…'),
  publishButton: m('Publish…', 'Opublikuj…'),
  handOver: m('Hand the {market} over to clearing', 'Przekaż {market} do rozliczenia'),
  handOverButton: m('Hand over…', 'Przekaż…'),
  goTo: m('Go to it', 'Przejdź'),
  at: m('At {time}.', 'O godz. {time}.'),
  from: m('From {time}.', 'Od godz. {time}.'),
  missed: m('It was not done in time.', 'Nie wykonano w terminie.'),
}

const UNCHANGED = {
  both: m('The figures are unchanged', 'Dane bez zmian'),
  limits: m('The limits are unchanged', 'Limity bez zmian'),
  holdings: m('The holdings are unchanged', 'Stany bez zmian'),
}

const STATES = { waiting: 'later', ready: 'next', done: 'done', missed: 'missed' } as const

export function titleOf(t: Translator, task: DayTask, today: IsoDate): string {
  switch (task.kind) {
    case 'figures':
      return t(TEXT[task.when])
    case 'session':
      return t(task.isCancelled ? TEXT.cancelled : TEXT.session, { market: task.market })
    case 'acceptance':
      return t(TEXT.acceptance)
    case 'publication':
    case 'correction': {
      const what = tellPublication(namePart(task.part))
      return t(TEXT[task.kind], {
        what: task.date === today ? what : sentence(TEXT.ofDate, { what, date: { date: task.date } }),
      })
    }
    case 'hand-over':
      return t(TEXT.handOver, { market: task.market })
    case 'duty':
      return task.duty ? t(tellDuty(task.duty).title) : ''
  }
}

function GoTo({ duty }: { duty: Duty }): ReactNode {
  const target = placeOfDuty(duty)?.target
  return target && <Button small icon={ArrowRight} writes label={TEXT.goTo} onPress={() => follow(target)} />
}

function actionsOf(task: DayTask, { day: { date }, reports: { page } }: DayOverview, takesFigures: boolean): ReactNode {
  const isReady = task.status === 'ready'
  switch (task.kind) {
    case 'figures': {
      const only = CLEARING_FIGURES.find((each) => each === task.duty?.values.missing)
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
                    label={UNCHANGED[only ?? 'both']}
                    onPress={() => sendCommand({ cmd: 'clearing.confirm', only }, TEXT.confirmed)}
                  />
                </div>
              )}
            </Stack>
          </IfWritable>
        )
      )
    }
    case 'publication':
    case 'correction': {
      const label = task.awaitsPage ? TEXT.againButton : TEXT.publishButton
      if (task.awaitsPage && page.isWriting) return null
      return isReady && <Button small writes label={label} onPress={() => openPublishing(task)} />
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

function detailOf(t: Translator, task: DayTask, page: PageStatus): ReactNode {
  const { kind, status, readyAt, duty } = task
  if ('awaitsPage' in task && task.awaitsPage) {
    if (page.isWriting) return t(TEXT.writingPage)
    return (
      <Callout tone="danger" title={duty ? tellDuty(duty).line : undefined}>
        {page.problem && t(page.problem)}
      </Callout>
    )
  }
  if (status === 'missed') return t(TEXT.missed)
  if (status === 'waiting')
    return readyAt !== null && t(kind === 'session' ? TEXT.at : TEXT.from, { time: { time: readyAt } })
  // The other steps need no detail: their titles say the same as their duties.
  if (status === 'done' || !duty || (kind !== 'duty' && kind !== 'figures' && kind !== 'correction')) return null
  return (
    <>
      {t(tellDuty(duty).line)}{' '}
      <RuleLink rule={duty.rule} rulebook={duty.rulebook} basis={duty.values.basis} date={duty.date} />
    </>
  )
}

/** `takesFigures` keeps the import at hand after its duty is done, for as long as its checklist is open. */
export function stepOf(t: Translator, task: DayTask, overview: DayOverview, takesFigures: boolean): Step {
  return {
    title: titleOf(t, task, overview.day.date),
    state: STATES[task.status],
    ...(task.status === 'done' && { at: task.doneAt, by: task.stamp?.typedBy ?? task.duty?.closedBy }),
    due: task.status === 'ready' ? task.duty?.dueAt : null,
    detail: detailOf(t, task, overview.reports.page),
    actions: actionsOf(task, overview, takesFigures),
    ...(task.kind === 'session' && task.isCancelled && { state: 'skipped' }),
  }
}
