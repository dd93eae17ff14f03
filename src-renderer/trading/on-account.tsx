import type { ReactNode } from 'react'
import { useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const ON_ACCOUNT = m('account {account}', 'konto {account}')

/** MEM-4: a quiet line under an order's id or a party's code, so that a list needs no column for it. */
export function OnAccount({ account }: { account: string | null | undefined }): ReactNode {
  const t = useT()
  if (!account) return null
  return (
    <div className="unit truncate" title={account}>
      {t(ON_ACCOUNT, { account })}
    </div>
  )
}
