import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Dialog, Loading, openDialog, useView, type ButtonProps } from '#renderer/kit/index.ts'
import { catalogueView, type PaperRequest } from '#shared/api/papers.ts'
import { m } from '#shared/text/message.ts'
import { PaperView } from './paper-view.tsx'

const PAPER = m('Paper', 'Dokument')

function PaperDialog({ asked }: { asked: PaperRequest }): ReactNode {
  const paper = useView(catalogueView, {})?.find(({ name }) => name === asked.paper)
  return (
    <Dialog title={paper?.title ?? PAPER} size="large" flush>
      <div className="papers-dialog">{paper ? <PaperView paper={paper} initial={asked} /> : <Loading />}</div>
    </Dialog>
  )
}

export const openPaper = (asked: PaperRequest): void => openDialog(<PaperDialog asked={asked} />)

type Look = Pick<ButtonProps, 'label' | 'variant' | 'small' | 'icon' | 'iconOnly' | 'isDisabled'>

/** Opens a paper's preview, to print or save it. Without a label it shows the paper's title. */
export function PaperButton({ paper, date, to, id, member, part, label, ...look }: PaperRequest & Look): ReactNode {
  const title = useView(catalogueView, label ? null : {})?.find(({ name }) => name === paper)?.title
  return (
    <Button
      icon={FileText}
      label={label ?? title ?? PAPER}
      {...look}
      onPress={() => openPaper({ paper, date, to, id, member, part })}
    />
  )
}
