import type { ReactNode } from 'react'
import { Callout, MemberField, ReasonDialog, useFigures, useForm, useIsLive } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { batchOf, PaperTimeField } from '../casework/index.ts'
import { WhomToCall } from '../membership/index.ts'
import type { RequestValues } from './request-fields.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Return an incomplete request', 'Zwrot niekompletnego wniosku'),
  confirm: m('Record the return', 'Zapisz zwrot'),
  returned: m('The return is recorded. No case is open.', 'Zapisano zwrot. Nie otwarto sprawy.'),
  call: m(
    'Call the member now: a corrected request counts by its own time of receipt, and the limit of {requestTime}{amended} keeps running.',
    'Zadzwoń od razu: poprawiony wniosek liczy się od własnej chwili wpływu, a termin {requestTime}{amended} biegnie dalej.',
  ),
}

interface ReturnDialogProps extends Pick<RequestValues, 'member' | 'order' | 'receivedAt'> {
  /** Its pages in the tray, which are set aside with it. */
  sheets?: number[]
  onDone: () => void
}

/** ERR-3 */
export function ReturnDialog({ member, order, receivedAt, sheets, onDone }: ReturnDialogProps): ReactNode {
  const figures = useFigures()
  const isLive = useIsLive()
  const form = useForm({ member, receivedAt })
  const { values } = form
  return (
    <ReasonDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.returned}
      onDone={onDone}
      reasonLabel={WORDS.missing}
      command={(reason) =>
        values.member && (values.receivedAt || !isLive)
          ? batchOf(
              {
                cmd: 'cancellation.return',
                member: values.member,
                order: values.member === member ? order : undefined,
                receivedAt: values.receivedAt,
                reason,
              },
              sheets !== undefined && { cmd: 'tray.set-aside', sheets, ground: 'refused', reason },
            )
          : null
      }
    >
      <MemberField label={WORDS.applicant} market="RIF" isRequired {...form.field('member')} />
      <PaperTimeField {...form.field('receivedAt')} />
      <Callout tone="warning">{figures(TEXT.call)}</Callout>
      {values.member && <WhomToCall member={values.member} />}
    </ReasonDialog>
  )
}
