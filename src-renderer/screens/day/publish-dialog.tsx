import type { ReactNode } from 'react'
import {
  DecisionDialog,
  openDialog,
  request,
  toast,
  problemOf,
  useDialogCount,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { dayView, postMethod } from '#shared/api/day.ts'
import { kindOfPart, namePart, type ResultsPart } from '#shared/records/results.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { tellPublication } from '#shared/story/results.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { MovedPriceWarnings } from '../supervision/index.ts'
import { ChangesTable } from './changes-table.tsx'
import { FolderDialog } from './folder-dialog.tsx'
import { marketsIn, ResultsTable } from './results-tables.tsx'

const TEXT = {
  publish: m('Publish {what}: {date}', 'Opublikuj {what}: {date}'),
  correct: m('Correct the {what}: {date}', 'Skoryguj {what}: {date}'),
  confirm: m('Publish', 'Opublikuj'),
  confirmCorrection: m('Publish the correction', 'Opublikuj korektę'),
  done: m('The results are published.', 'Wyniki zostały opublikowane.'),
  corrected: m('The correction is published.', 'Korekta została opublikowana.'),
  toPublic: m(
    'These figures go to the members’ terminals, and on the public results page in the reports folder. No member is named.',
    'Te dane trafią na terminale członków i na publiczną stronę wyników w folderze raportów. Nie pojawi się tam nazwa żadnego członka.',
  ),
  toParties: m(
    'The results are recorded as given to the deals’ parties; each one’s statement can be e-mailed from Papers. The public gets them on the next session day.',
    'Wyniki zostaną zapisane jako przekazane stronom transakcji; zestawienie dla każdej z nich wyślesz z ekranu Dokumenty. Publikacja nastąpi w najbliższym dniu sesyjnym.',
  ),
  marked: m(
    'They are marked as a correction, with these changes:',
    'Zostaną oznaczone jako korekta, z takimi zmianami:',
  ),
  page: m('Write the public page', 'Zapisz stronę publiczną'),
  pageOwed: m(
    'The terminals have the results, but the public page does not. The publication stays owed until the page is written.',
    'Wyniki są już na terminalach, ale nie na stronie publicznej. Publikacja pozostaje do zrobienia, dopóki strona nie zostanie zapisana.',
  ),
  again: m('Try again', 'Spróbuj ponownie'),
  posted: m('The public page is written.', 'Zapisano stronę publiczną.'),
}

export interface Publishing {
  kind: 'publication' | 'correction'
  part: ResultsPart
  date: IsoDate
  awaitsPage: boolean
}

function WhatGoesOut({ part, events }: { part: ResultsPart; events: VenueEvent[] }): ReactNode {
  const t = useT()
  const { figures, changes } = events.find((event) => event.type === 'results.published') ?? {}
  const lines = figures?.lines ?? []
  return (
    <>
      <p>{t(part === 'otc-parties' ? TEXT.toParties : TEXT.toPublic)}</p>
      {marketsIn(lines).map((market) => (
        <ResultsTable key={market} lines={lines} kind={kindOfPart(part)} market={market} />
      ))}
      {changes && (
        <>
          <p>{t(TEXT.marked)}</p>
          <ChangesTable changes={changes} />
        </>
      )}
    </>
  )
}

function PublishDialog({ kind, part, date }: Publishing): ReactNode {
  const named = namePart(part)
  const correction = kind === 'correction'
  return (
    <DecisionDialog
      title={sentence(correction ? TEXT.correct : TEXT.publish, { what: tellPublication(named), date: { date } })}
      size="large"
      confirm={correction ? TEXT.confirmCorrection : TEXT.confirm}
      command={{ cmd: 'results.publish', ...named, date, awaitsPage: true, ...(correction && { correction }) }}
      refreshOn={useDialogCount()}
      consequence={(events) => (
        <>
          {part === 'RIF' && <MovedPriceWarnings date={date} />}
          <WhatGoesOut part={part} events={events} />
        </>
      )}
      onDone={() => {
        const posted = part === 'otc-parties' ? Promise.resolve() : request(postMethod, {})
        posted.then(
          () => toast(correction ? TEXT.corrected : TEXT.done),
          (error: unknown) => openDialog(<PageDialog problem={problemOf(error)} />, 'publish'),
        )
      }}
    />
  )
}

function PageDialog({ problem }: { problem?: Sentence }): ReactNode {
  const t = useT()
  const reports = useView(dayView, { date: useToday() })?.reports
  return (
    reports && (
      <FolderDialog
        title={TEXT.page}
        confirm={TEXT.again}
        folder={reports.folder}
        problem={problem ?? reports.page.problem}
        work={() => request(postMethod, {}).then(() => toast(TEXT.posted))}
      >
        <p>{t(TEXT.pageOwed)}</p>
      </FolderDialog>
    )
  )
}

export function openPublishing(publishing: Publishing): void {
  openDialog(publishing.awaitsPage ? <PageDialog /> : <PublishDialog {...publishing} />, 'publish')
}
