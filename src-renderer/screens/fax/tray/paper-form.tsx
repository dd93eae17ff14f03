import type { ReactNode } from 'react'
import { useView } from '#renderer/kit/index.ts'
import { shortfallView } from '#shared/api/otc.ts'
import type { TrayLine } from '#shared/api/tray.ts'
import type { FormCode } from '#shared/forms/code.ts'
import type { IsoDate } from '#shared/time.ts'
import { issuerOf } from '#shared/tray/words.ts'
import { CancellationRequestDialog, StatementDialog, WithdrawDialog } from '../../error-trades/index.ts'
import { RecordDialog } from '../../otc/index.ts'
import { TprRequestDialog } from '../../shortfalls/index.ts'

/** Which form a page is. `id` names the case or the shortfall that it belongs to. */
export type PaperChoice =
  | { paper: 'otc-fax' }
  | { paper: 'cancellation-request' }
  | { paper: 'tpr-request' | 'cancellation-withdrawal' | 'cancellation-statement'; id: string; member: string }

/** Null unless the page's code settles it. */
export function choiceFor({ code, belongsTo }: TrayLine): PaperChoice | null {
  if (!code) return null
  if (code.paper === 'otc-fax' || code.paper === 'cancellation-request') return { paper: code.paper }
  return belongsTo === null ? null : { paper: code.paper, id: belongsTo, member: issuerOf(code) }
}

/** The paper prevails: a code fills in only the form of its own kind and member. */
export function PaperForm({
  choice,
  code,
  date,
}: {
  choice: PaperChoice
  code: FormCode | null
  date: IsoDate
}): ReactNode {
  const shortfall = useView(shortfallView, choice.paper === 'tpr-request' ? { id: choice.id } : null)
  const own = code && (!('member' in choice) || choice.member === issuerOf(code)) ? code : undefined
  switch (choice.paper) {
    case 'otc-fax':
      return <RecordDialog date={date} code={own?.paper === choice.paper ? own : undefined} />
    case 'cancellation-request':
      return <CancellationRequestDialog code={own?.paper === choice.paper ? own : undefined} />
    case 'cancellation-withdrawal':
      return (
        <WithdrawDialog
          record={{ id: choice.id, applicant: choice.member }}
          code={own?.paper === choice.paper ? own : undefined}
        />
      )
    case 'cancellation-statement':
      return (
        <StatementDialog id={choice.id} member={choice.member} code={own?.paper === choice.paper ? own : undefined} />
      )
    case 'tpr-request':
      return (
        shortfall && <TprRequestDialog shortfall={shortfall} code={own?.paper === choice.paper ? own : undefined} />
      )
  }
}
