import type { ReactNode } from 'react'
import {
  Callout,
  Dialog,
  DialogButtons,
  openDialog,
  openFile,
  useCloseDialog,
  useT,
  COMMON,
} from '#renderer/kit/index.ts'
import type { PaperPart } from '#shared/api/papers.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('The draft will not reach everybody', 'Szkic nie dotrze do wszystkich'),
  open: m('Open the draft', 'Otwórz szkic'),
}

function GapsDialog({ draft: { gaps = [], ...file } }: { draft: PaperPart }): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  function open(): void {
    close()
    void openFile(file)
  }
  return (
    <Dialog
      title={TEXT.title}
      onSubmit={open}
      footer={<DialogButtons leave={COMMON.cancel} onLeave={close} label={TEXT.open} />}
    >
      {gaps.map((gap) => (
        <Callout key={gap.finished.en} tone="warning">
          {t(gap)}
        </Callout>
      ))}
    </Dialog>
  )
}

/** The mail program would cover a warning, so whoever is left out is named first. */
export async function openDraft(draft: PaperPart): Promise<void> {
  const { name, mediaType, base64, gaps } = draft
  if (gaps?.length) openDialog(<GapsDialog draft={{ name, mediaType, base64, gaps }} />)
  else await openFile({ name, mediaType, base64 })
}
