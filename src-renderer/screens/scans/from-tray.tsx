import { createContext, Fragment, useState, type ReactNode } from 'react'
import type { TrayLine } from '#shared/api/tray.ts'
import type { CodedForm } from '#shared/forms/code.ts'
import { issuerOf, type CodeOf } from '#shared/tray/words.ts'

interface Picking {
  page: TrayLine | null
  /** A form that is filled in already keeps what was typed. */
  pick: (page: TrayLine | null, isFilledIn: boolean) => void
}

export const PickedPage = createContext<Picking>({ page: null, pick: () => {} })

interface FromTrayProps<Paper extends CodedForm['paper']> {
  paper: Paper
  /** Whose paper it must be, if the form was opened for one member. */
  member?: string
  /** What the tray read, if it opened the form. */
  code: CodeOf<Paper> | undefined
  children: (code: CodeOf<Paper> | undefined) => ReactNode
}

/** Holds the page that is picked beside a paper's form, and begins the form anew from its code if that is this paper's. */
export function FromTray<Paper extends CodedForm['paper']>({
  paper,
  member,
  code,
  children,
}: FromTrayProps<Paper>): ReactNode {
  const [picked, setPicked] = useState<{ page: TrayLine | null; read?: CodeOf<Paper> }>({ page: null })
  const isOwn = (read: CodedForm): read is CodeOf<Paper> => read.paper === paper
  function pick(page: TrayLine | null, isFilledIn: boolean): void {
    const read: CodedForm | undefined =
      page?.code && !isFilledIn && (member ?? issuerOf(page.code)) === issuerOf(page.code) ? page.code : undefined
    setPicked({ page, read: read && isOwn(read) ? read : undefined })
  }
  return (
    <PickedPage value={{ page: picked.page, pick }}>
      <Fragment key={picked.read ? picked.page?.number : 'typed'}>{children(picked.read ?? code)}</Fragment>
    </PickedPage>
  )
}
