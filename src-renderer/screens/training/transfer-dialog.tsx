import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  COMMON,
  Dialog,
  DialogButtons,
  FolderField,
  request,
  useAttempt,
  useCloseDialog,
  useT,
} from '#renderer/kit/index.ts'
import { exportRecordsMethod, mergeRecordsMethod, type Transfer } from '#shared/api/training.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { thenRefresh } from './use-training.ts'

const TEXT = {
  folder: m('Folder', 'Folder'),
  done: m(
    'Records added: {added}. Already there: {known}. Courses added or changed: {courses}.',
    'Dodane zapisy: {added}. Już obecne: {known}. Dodane lub zmienione programy: {courses}.',
  ),
}

const WAYS = {
  export: {
    method: exportRecordsMethod,
    title: m('Export the training records', 'Eksportuj zapisy szkoleń'),
    confirm: m('Export', 'Eksportuj'),
    about: m(
      'The records, their rehearsals’ files and the courses are added to “parkiet-training” in the folder that you choose. A rehearsal of your own venue may hold its members’ real names and orders.',
      'Zapisy, pliki ich prób i programy zostaną dodane do „parkiet-training” we wskazanym folderze. Próba na Twojej giełdzie może zawierać prawdziwe nazwy i zlecenia jej członków.',
    ),
  },
  merge: {
    method: mergeRecordsMethod,
    title: m('Merge training records', 'Dołącz zapisy szkoleń'),
    confirm: m('Merge', 'Dołącz'),
    about: m(
      'Choose the folder that another computer exported to. Each new record is checked by replaying its file before it is taken. No record here is removed.',
      'Wskaż folder, do którego wyeksportowano zapisy z innego komputera. Każdy nowy zapis jest przed przyjęciem sprawdzany przez odtworzenie jego pliku. Żaden tutejszy zapis nie zostanie usunięty.',
    ),
  },
}

export function TransferDialog({ way }: { way: keyof typeof WAYS }): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  const { method, title, confirm, about } = WAYS[way]
  const [folder, setFolder] = useState('')
  const [done, setDone] = useState<Transfer>()
  const { run, isPending, failure } = useAttempt()
  if (done) {
    const { problems, ...counts } = done
    return (
      <Dialog title={title} footer={<Button variant="primary" label={COMMON.close} onPress={close} />}>
        <Callout tone={problems.length > 0 ? 'warning' : 'success'} title={sentence(TEXT.done, counts)} />
        {problems.map((problem, index) => (
          <p key={index}>{t(problem)}</p>
        ))}
      </Dialog>
    )
  }
  return (
    <Dialog
      title={title}
      onSubmit={() => run(async () => setDone(await thenRefresh(request(method, { folder }))))}
      footer={<DialogButtons variant="primary" label={confirm} isPending={isPending} />}
    >
      <p>{t(about)}</p>
      <FolderField label={TEXT.folder} isRequired autoFocus value={folder} onChange={setFolder} />
      {failure}
    </Dialog>
  )
}
