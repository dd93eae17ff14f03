import type { ReactNode } from 'react'
import {
  Button,
  openDialog,
  ProblemCallout,
  problemOf,
  request,
  toast,
  toastProblem,
  useT,
  type Step,
  type Translator,
} from '#renderer/kit/index.ts'
import { writeReportsMethod, type DayOverview } from '#shared/api/day.ts'
import { cancelMethod } from '#shared/api/papers.ts'
import { m, type Language, type Sentence } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { JobProgress, PaperButton } from '../papers/index.ts'
import { chooseFolder, FolderDialog } from './folder-dialog.tsx'

const TEXT = {
  title: m('Write the reports', 'Zapisz raporty'),
  write: m('Write them…', 'Zapisz…'),
  again: m('Write again…', 'Zapisz ponownie…'),
  writing: m('Writing the reports', 'Zapisywanie raportów'),
  done: m('The day’s reports are written.', 'Zapisano raporty dnia.'),
  files: m(
    '{count, plural, one {# file} other {# files}}. The day’s papers:',
    '{count, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}. Dokumenty dnia:',
  ),
  outdated: m('The results have been corrected since these were written.', 'Po zapisaniu raportów skorygowano wyniki.'),
  page: m('The public page:', 'Strona publiczna:'),
  protocol: m('Protocol to sign', 'Protokół do podpisu'),
}

/** It goes on in the service whatever becomes of the screen; the day's view shows how far it is. */
function writeReports(date: IsoDate, language: Language): void {
  request(writeReportsMethod, { date, language }).then(() => toast(TEXT.done), toastProblem)
}

function WriteDialog({ date, ...start }: { date: IsoDate; folder: string; problem?: Sentence }): ReactNode {
  const { language } = useT()
  return <FolderDialog title={TEXT.title} confirm={TEXT.title} work={() => writeReports(date, language)} {...start} />
}

/** If the folder is refused, a dialog asks for another. */
export function writeReportsIn(folder: string, date: IsoDate, language: Language): void {
  chooseFolder(folder).then(
    () => writeReports(date, language),
    (error: unknown) => openDialog(<WriteDialog date={date} folder={folder} problem={problemOf(error)} />, 'reports'),
  )
}

export function reportsStep(
  t: Translator,
  { day: { date, closed }, closing, reports: { folder, writing, written, problem } }: DayOverview,
): Step {
  if (writing) {
    const cancel = (): void => void request(cancelMethod, { job: writing.job }).catch(toastProblem)
    return {
      title: TEXT.title,
      state: 'next',
      detail: <JobProgress label={TEXT.writing} share={writing.share} onCancel={cancel} />,
    }
  }
  if (!closed) return { title: TEXT.title, state: 'later' }
  const open = (): void => openDialog(<WriteDialog date={date} folder={folder} />, 'reports')
  const isOutdated = closing.some(
    ({ kind, stamp }) => kind === 'correction' && written && stamp && stamp.at > written.at,
  )
  return {
    title: TEXT.title,
    state: written && !problem && !isOutdated ? 'done' : 'next',
    at: written?.at,
    detail: problem ? (
      <ProblemCallout problem={problem} />
    ) : (
      written && (
        <div className="day-paths">
          {isOutdated && <strong>{t(TEXT.outdated)}</strong>}
          {t(TEXT.files, { count: written.files })} <span className="mono">{written.dayFolder}</span>
          {t(TEXT.page)} <span className="mono">{written.publicPage}</span>
        </div>
      )
    ),
    actions: (
      <>
        <PaperButton small paper="protocol" date={date} label={TEXT.protocol} />
        <Button small writes label={written ? TEXT.again : TEXT.write} onPress={open} />
      </>
    ),
  }
}
