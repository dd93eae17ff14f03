import type { ReactNode } from 'react'
import { CheckboxField, TextField, useForm, useIsLive } from '#renderer/kit/index.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { WITHDRAWAL_PART, type CodeOf } from '#shared/tray/words.ts'
import { afterCode, given, PaperTimeField, ReadMark, batchOf, useSupervisingBroker } from '../casework/index.ts'
import { WhomToCall } from '../membership/index.ts'
import { FromTray, PaperDialog } from '../scans/index.ts'
import { usePlaceholderTimeInCase } from './placeholder-time.ts'
import { WORDS } from './words.ts'

const TEXT = {
  withdrawTitle: m('Withdrawal of the request (annex 3)', 'Wycofanie wniosku (załącznik 3)'),
  withdraw: m('Record the withdrawal', 'Zapisz wycofanie'),
}

interface WithdrawProps {
  record: Pick<CancellationCase, 'id' | 'applicant'>
  code?: CodeOf<'cancellation-withdrawal'>
}

/** ERR-3 */
function WithdrawForm({ record: { id, applicant }, code }: WithdrawProps): ReactNode {
  const placeholder = usePlaceholderTimeInCase(id)
  const isLive = useIsLive()
  const form = useForm<{ receivedAt?: string; signedBy?: string; isConfirmed: boolean }>({
    isConfirmed: false,
    signedBy: code?.signedBy,
  })
  const broker = useSupervisingBroker(applicant)
  const { receivedAt, signedBy = broker.name, isConfirmed } = form.values
  const draft: CommandInput = batchOf(
    { cmd: 'cancellation.withdraw', id, receivedAt: receivedAt ?? placeholder, signedBy: given(signedBy) },
    isConfirmed && { cmd: 'cancellation.call', id, about: 'withdrawal' },
  )
  return (
    <PaperDialog
      title={TEXT.withdrawTitle}
      confirm={TEXT.withdraw}
      command={receivedAt || !isLive ? draft : null}
      draft={draft}
      place={{ thing: 'case', id, part: WITHDRAWAL_PART }}
    >
      <PaperTimeField autoFocus {...afterCode(code)} {...form.field('receivedAt')} />
      <ReadMark read={code?.signedBy} value={signedBy}>
        <TextField label={WORDS.signedBy} {...form.field('signedBy')} value={signedBy} />
      </ReadMark>
      <CheckboxField label={WORDS.confirmedToo} {...form.field('isConfirmed')} />
      <WhomToCall member={applicant} />
    </PaperDialog>
  )
}

export const WithdrawDialog = (props: WithdrawProps): ReactNode => (
  <FromTray paper="cancellation-withdrawal" member={props.record.applicant} code={props.code}>
    {(code) => <WithdrawForm {...props} code={code} />}
  </FromTray>
)
