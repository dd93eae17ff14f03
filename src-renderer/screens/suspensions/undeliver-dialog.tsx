import { MailX } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button, openDialog, ReasonDialog, SelectField, useT, useToday } from '#renderer/kit/index.ts'
import { revocableOf, type Addressee } from '#shared/records/deliveries.ts'
import type { Notice } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'
import { recipientKey, useRecipientName } from './words.ts'

const TEXT = {
  open: m('It did not arrive…', 'Nie dotarło…'),
  title: m('Notice {number} did not arrive', 'Powiadomienie nr {number} nie dotarło'),
  who: m('Who does not have it', 'Kto go nie otrzymał'),
  choose: m('Choose…', 'Wybierz…'),
  why: m('What happened', 'Co się stało'),
  confirm: m('Take the delivery back', 'Cofnij doręczenie'),
  done: m('The notice is owed again.', 'Powiadomienie znów czeka na doręczenie.'),
}

function UndeliverDialog({ notice, told }: { notice: number; told: Addressee[] }): ReactNode {
  const t = useT()
  const nameOf = useRecipientName()
  const [key, setKey] = useState('')
  const chosen = told.find((one) => recipientKey(one) === key)
  const options = told.map((one) => ({ value: recipientKey(one), label: nameOf(one) }))
  return (
    <ReasonDialog
      title={t(TEXT.title, { number: notice })}
      confirm={TEXT.confirm}
      done={TEXT.done}
      reasonLabel={TEXT.why}
      reasonLast
      command={(reason) =>
        chosen ? { cmd: 'notice.undeliver', notice, to: chosen.to, member: chosen.member ?? undefined, reason } : null
      }
    >
      <SelectField
        label={TEXT.who}
        isRequired
        autoFocus
        options={[{ value: '', label: TEXT.choose }, ...options]}
        value={key}
        onChange={setKey}
      />
    </ReasonDialog>
  )
}

/** An e-mail bounces only after its delivery has been recorded. */
export function UndeliverButton({ notice }: { notice: Notice }): ReactNode {
  const told = revocableOf(notice, useToday())
  if (told.length === 0) return null
  const open = (): void => openDialog(<UndeliverDialog notice={notice.number} told={told} />)
  return <Button small writes icon={MailX} label={TEXT.open} onPress={open} />
}
