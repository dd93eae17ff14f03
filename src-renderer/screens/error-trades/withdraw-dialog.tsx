import type { ReactNode } from 'react'
import { CheckboxField, DecisionDialog, TextField, useForm, useIsLive } from '#renderer/kit/index.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { given, PaperTimeField, batchOf, usePlaceholderTime, useSupervisingBroker } from '../casework/index.ts'
import { WhomToCall } from '../membership/index.ts'
import { ScanPicker, useScanDraft } from '../scans/index.ts'
import { WORDS } from './words.ts'

const TEXT = {
  withdrawTitle: m('Withdrawal of the request (annex 3)', 'Wycofanie wniosku (załącznik 3)'),
  withdraw: m('Record the withdrawal', 'Zapisz wycofanie'),
}

/** ERR-3 */
export function WithdrawDialog({ record: { id, applicant } }: { record: CancellationCase }): ReactNode {
  const placeholder = usePlaceholderTime()
  const isLive = useIsLive()
  const scan = useScanDraft()
  const form = useForm<{ receivedAt?: string; signedBy?: string; isConfirmed: boolean }>({ isConfirmed: false })
  const broker = useSupervisingBroker(applicant)
  const { receivedAt, signedBy = broker.name, isConfirmed } = form.values
  const draft: CommandInput = batchOf(
    { cmd: 'cancellation.withdraw', id, receivedAt: receivedAt ?? placeholder, signedBy: given(signedBy) },
    isConfirmed && { cmd: 'cancellation.call', id, about: 'withdrawal' },
  )
  return (
    <DecisionDialog
      title={TEXT.withdrawTitle}
      confirm={TEXT.withdraw}
      command={receivedAt || !isLive ? draft : null}
      draft={draft}
      aside={<ScanPicker draft={scan} />}
      onDone={() => void scan.attach({ thing: 'case', id, part: applicant })}
    >
      <PaperTimeField autoFocus {...form.field('receivedAt')} />
      <TextField label={WORDS.signedBy} {...form.field('signedBy')} value={signedBy} />
      <CheckboxField label={WORDS.confirmedToo} {...form.field('isConfirmed')} />
      <WhomToCall member={applicant} />
    </DecisionDialog>
  )
}
