import type { ReactNode } from 'react'
import { COMMON, DecisionDialog, RadioField, TextField, useForm } from '#renderer/kit/index.ts'
import type { TrayLine } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { SET_ASIDE_GROUNDS, type SetAsideGround } from '#shared/vocabulary.ts'
import { given } from '../../casework/index.ts'

const TEXT = {
  title: m('Set the page aside', 'Odłóż stronę'),
  confirm: m('Set aside and next', 'Odłóż i dalej'),
  why: m('It is', 'Ta strona to'),
  optional: m('Reason (optional)', 'Uzasadnienie (opcjonalnie)'),
}

function likeliestGround({ code, refused, repeats, letter }: TrayLine): SetAsideGround {
  if (repeats !== null) return 'repeat'
  if (code || refused) return 'refused'
  return letter === null ? 'cover' : 'letter'
}

interface SetAsideProps {
  line: TrayLine
  sheets: number[]
  onDone: () => void
}

export function SetAsideDialog({ line, sheets, onDone }: SetAsideProps): ReactNode {
  const form = useForm({ ground: likeliestGround(line), reason: '' })
  const { ground } = form.values
  const reason = given(form.values.reason)
  const needsReason = ground === 'other'
  const draft = { cmd: 'tray.set-aside', sheets, ground, reason: reason ?? (needsReason ? '…' : undefined) } as const
  return (
    <DecisionDialog
      title={TEXT.title}
      size="medium"
      confirm={TEXT.confirm}
      command={needsReason && !reason ? null : draft}
      draft={draft}
      onDone={onDone}
    >
      <RadioField
        label={TEXT.why}
        hideLabel
        autoFocus
        options={SET_ASIDE_GROUNDS.map((value) => ({ value, label: TERMS[`set-aside.${value}`] }))}
        {...form.field('ground')}
      />
      <TextField
        label={needsReason ? COMMON.reason : TEXT.optional}
        isRequired={needsReason}
        {...form.field('reason')}
      />
    </DecisionDialog>
  )
}
