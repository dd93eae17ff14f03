import { useState, type ReactNode } from 'react'
import {
  Button,
  COMMON,
  Dialog,
  FolderField,
  openDialog,
  request,
  toast,
  toastProblem,
  useCloseDialog,
  useT,
  type Step,
  type Translator,
} from '#renderer/kit/index.ts'
import { writeReportsMethod, type DayOverview } from '#shared/api/day.ts'
import { cancelMethod } from '#shared/api/papers.ts'
import { m, type Language } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { PaperButton } from '../papers/index.tsx'
import { JobProgress } from '../papers/job.tsx'

const TEXT = {
  title: m('Write the reports', 'Zapisz raporty'),
  folder: m('Reports folder', 'Folder raportów'),
  folderHint: m(
    'The day gets a folder of its own in it. Only the folder “public” is meant for the web.',
    'Każdy dzień ma w nim własny folder. Do publikacji w sieci służy tylko folder „public”.',
  ),
  write: m('Write them…', 'Zapisz…'),
  again: m('Write again…', 'Zapisz ponownie…'),
  writing: m('Writing the reports', 'Zapisywanie raportów'),
  done: m('The day’s reports are written.', 'Zapisano raporty dnia.'),
  files: m(
    '{count, plural, one {# file} other {# files}}. The day’s papers:',
    '{count, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}. Dokumenty dnia:',
  ),
  page: m('The public page:', 'Strona publiczna:'),
  protocol: m('Protocol to sign', 'Protokół do podpisu'),
}

/** It goes on in the service whatever becomes of the screen; the day's view shows how far it is. */
export function writeReports(date: IsoDate, folder: string, language: Language): void {
  request(writeReportsMethod, { date, folder: folder.trim(), language }).then(() => toast(TEXT.done), toastProblem)
}

export function ReportsFolderField(props: { value: string; onChange: (folder: string) => void }): ReactNode {
  return <FolderField label={TEXT.folder} hint={TEXT.folderHint} isRequired autoFocus {...props} />
}

function WriteDialog({ date, lastFolder }: { date: IsoDate; lastFolder: string }): ReactNode {
  const { language } = useT()
  const close = useCloseDialog()
  const [folder, setFolder] = useState(lastFolder)
  function write(): void {
    writeReports(date, folder, language)
    close()
  }
  const footer = (
    <>
      <Button label={COMMON.cancel} onPress={close} />
      <Button type="submit" variant="primary" label={TEXT.title} />
    </>
  )
  return (
    <Dialog title={TEXT.title} onSubmit={write} footer={footer}>
      <ReportsFolderField value={folder} onChange={setFolder} />
    </Dialog>
  )
}

export function reportsStep(
  t: Translator,
  { day: { date, closed }, reports: { folder, writing, written } }: DayOverview,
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
  const open = (): void => openDialog(<WriteDialog date={date} lastFolder={folder} />, 'reports')
  return {
    title: TEXT.title,
    state: written ? 'done' : 'next',
    at: written?.at,
    detail: written && (
      <div className="day-paths">
        {t(TEXT.files, { count: written.files })} <span className="mono">{written.dayFolder}</span>
        {t(TEXT.page)} <span className="mono">{written.publicPage}</span>
      </div>
    ),
    actions: (
      <>
        <PaperButton small paper="protocol" date={date} label={TEXT.protocol} />
        <Button small writes label={written ? TEXT.again : TEXT.write} onPress={open} />
      </>
    ),
  }
}
