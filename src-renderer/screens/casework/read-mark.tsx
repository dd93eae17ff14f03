import { PenLine, QrCode } from 'lucide-react'
import type { ReactNode } from 'react'
import { useT, type Warning } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import './casework.css'

const TEXT = {
  read: m('read', 'z kodu'),
  changed: m('not as read', 'inne niż w kodzie'),
  account: m(
    'The code names the account {read}, and another one will be recorded.',
    'Kod wskazuje konto {read}, a zapisane zostanie inne.',
  ),
}

/** An account's field drops one that is not registered, which must not pass unseen. */
export const accountWarning = (read: string | undefined, chosen: string | null): Warning =>
  read !== undefined && read !== '' && read !== chosen && sentence(TEXT.account, { read })

type Figure = string | number | readonly (string | number)[] | undefined

const printed = (value: Figure): string => [value ?? []].flat().map(String).toSorted().join()

/** Marks a field that a form's code filled in with `read`, and says so if it now holds something else. */
export function ReadMark({ read, value, children }: { read: Figure; value: Figure; children: ReactNode }): ReactNode {
  const t = useT()
  if (printed(read) === '') return children
  const isKept = printed(read) === printed(value)
  return (
    <div className={`casework-read tone-${isKept ? 'accent' : 'warning'}`}>
      {children}
      <small className="casework-read-mark">
        {isKept ? <QrCode /> : <PenLine />}
        {t(isKept ? TEXT.read : TEXT.changed)}
      </small>
    </div>
  )
}
