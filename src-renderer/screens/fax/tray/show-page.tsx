import type { ReactNode } from 'react'
import { Button, Dialog, openDialog, ReasonDialog, useCloseDialog, useT } from '#renderer/kit/index.ts'
import type { TrayLine } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { tellPage } from '#shared/tray/words.ts'
import { TrayPageViewer } from '../../scans/index.ts'

const TEXT = {
  putBack: m('Put back in the tray…', 'Zwróć do tacki…'),
  title: m('Put the page back in the tray', 'Zwróć stronę do tacki'),
  confirm: m('Put it back', 'Zwróć'),
}

type ShownPage = Pick<TrayLine, 'number' | 'name' | 'page'>

function PageDialog({ page, isDone }: { page: ShownPage; isDone: boolean }): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  const putBack = (): void =>
    openDialog(
      <ReasonDialog
        title={TEXT.title}
        confirm={TEXT.confirm}
        command={(reason) => ({ cmd: 'tray.put-back', sheets: [page.number], reason })}
        onDone={close}
      />,
    )
  return (
    <Dialog title={t(tellPage({ ...page, code: null }))} size="full">
      <TrayPageViewer page={page} actions={isDone && <Button small writes label={TEXT.putBack} onPress={putBack} />} />
    </Dialog>
  )
}

/** One that `isDone` has left the tray, and can be put back (COR-1). */
export const showPage = (page: ShownPage, isDone = false): void =>
  openDialog(<PageDialog page={page} isDone={isDone} />)
