import { Inbox, X } from 'lucide-react'
import { createContext, use, type ReactNode } from 'react'
import {
  Button,
  DecisionDialog,
  MenuButton,
  useT,
  useView,
  type DecisionDialogProps,
  type Warning,
  type Words,
} from '#renderer/kit/index.ts'
import { trayView, type TrayLine } from '#shared/api/tray.ts'
import type { CommandInput, InputOf } from '#shared/commands/index.ts'
import { m } from '#shared/text/message.ts'
import { isOtherPaper } from '#shared/tray/fit.ts'
import { tellPage } from '#shared/tray/words.ts'
import { focusForm } from './focus-form.ts'
import { PickedPage } from './from-tray.tsx'
import { ScanPicker } from './scan-picker.tsx'
import { TrayPageViewer, codeWarningsOf } from './tray-page.tsx'
import { useScanDraft } from './use-scan-draft.ts'

const TEXT = {
  next: m('Record and next', 'Zapisz i dalej'),
  fromTray: m('From the tray', 'Z tacki'),
  leave: m('Leave this page in the tray', 'Zostaw tę stronę w tacce'),
  otherPaper: m(
    'By its code, the page beside this form is another paper. {page}.',
    'Według kodu strona obok tego formularza to inny dokument. {page}.',
  ),
}

/** The pages of the tray that the chair is working on. */
export interface PagesInHand {
  sheets: number[]
  aside: ReactNode
  warnings: Warning[]
  /** They have left the tray, and the dialog has closed. */
  onDone: () => void
}

export const InHand = createContext<PagesInHand | null>(null)

/** For a form's fields: the tray's pages that are beside them, whether the tray opened the form or one was picked in it. */
export const SheetsBeside = createContext<number[] | null>(null)

interface PaperDialogProps extends Omit<DecisionDialogProps, 'aside' | 'warnings'> {
  /** The record that the paper's scan belongs to. */
  place: Pick<InputOf<'tray.record'>, 'thing' | 'id' | 'part'>
  warnings?: readonly Warning[]
  /** The button's words while the chair works through the tray. */
  confirmInTray?: Words
  /** The record needs the chair at once, so the next page of the tray is not opened over it. */
  stopsPile?: boolean
}

/** Records a paper beside its scan: a file, or pages of the tray, which go in the record's own commit. It stands in a `FromTray`. */
export function PaperDialog({
  place,
  warnings = [],
  confirmInTray = TEXT.next,
  stopsPile,
  ...props
}: PaperDialogProps): ReactNode {
  const t = useT()
  const inHand = use(InHand)
  const scan = useScanDraft()
  const waiting = useView(trayView, inHand ? null : {})?.waiting ?? []
  const { page: picked, pick } = use(PickedPage)
  const typed = props.command ?? props.draft
  function setPicked(page: TrayLine | null): void {
    pick(page, Boolean(props.command))
    requestAnimationFrame(focusForm)
  }
  const isMispicked = picked?.code && typed && isOtherPaper(picked.code, typed)
  const codeWarnings = [
    ...codeWarningsOf(picked),
    Boolean(isMispicked) && picked && t(TEXT.otherPaper, { page: t(tellPage(picked)) }),
  ]
  const sheets = inHand?.sheets ?? (picked && [picked.number])

  function withPages(command: CommandInput | null | undefined): CommandInput | null {
    if (!command || !sheets) return command ?? null
    const own = command.cmd === 'batch' ? command.commands : [command]
    return { cmd: 'batch', commands: [...own, { cmd: 'tray.record', sheets, ...place }] }
  }
  const leave = <Button small iconOnly variant="quiet" icon={X} label={TEXT.leave} onPress={() => setPicked(null)} />
  const offered = waiting.map((line) => ({ label: t(tellPage(line)), onAction: () => setPicked(line) }))
  const chosen = picked ? (
    <TrayPageViewer page={picked} actions={leave} />
  ) : (
    <ScanPicker draft={scan}>
      <MenuButton variant="primary" icon={Inbox} label={TEXT.fromTray} actions={offered} />
    </ScanPicker>
  )
  return (
    <DecisionDialog
      {...props}
      confirm={inHand ? confirmInTray : props.confirm}
      command={withPages(props.command)}
      draft={withPages(props.draft)}
      warnings={[...(inHand?.warnings ?? codeWarnings), ...warnings]}
      aside={inHand?.aside ?? chosen}
      onDone={(answer) => {
        props.onDone?.(answer)
        if (!sheets) void scan.attach(place)
        if (!stopsPile) inHand?.onDone()
      }}
    >
      <SheetsBeside value={sheets}>{props.children}</SheetsBeside>
    </DecisionDialog>
  )
}
