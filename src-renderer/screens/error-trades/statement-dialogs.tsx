import type { ReactNode } from 'react'
import {
  CheckboxField,
  RadioField,
  TextAreaField,
  TextField,
  useForm,
  useIsLive,
  useT,
  type FormState,
} from '#renderer/kit/index.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Statement } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { printInstant } from '#shared/time.ts'
import type { CodeOf } from '#shared/tray/words.ts'
import {
  afterCode,
  CorrectionDialog,
  given,
  PaperTimeField,
  ReadMark,
  batchOf,
  useMemberNames,
  useSupervisingBroker,
  VoidingDialog,
} from '../casework/index.ts'
import { WhomToCall } from '../membership/index.ts'
import { FromTray, PaperDialog } from '../scans/index.ts'
import { usePlaceholderTimeInCase } from './placeholder-time.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Statement of {member} (annex 4)', 'Oświadczenie: {member} (załącznik 4)'),
  correctTitle: m('Correct the statement of {member}', 'Popraw oświadczenie: {member}'),
  voidTitle: m('Void the statement of {member}', 'Unieważnij oświadczenie: {member}'),
  confirm: m('Record the statement', 'Zapisz oświadczenie'),
  answer: m('Its answer', 'Odpowiedź'),
  why: m('Its reason for refusing', 'Uzasadnienie odmowy'),
}

const ANSWERS = [
  { value: 'yes', label: m('Consents', 'Wyraża zgodę') },
  { value: 'no', label: m('Does not consent', 'Nie wyraża zgody') },
] as const

interface StatementValues {
  answer?: 'yes' | 'no'
  why: string
  receivedAt?: string
  signedBy: string
}

const isAnswered = ({ answer, why }: StatementValues): boolean =>
  answer === 'yes' || (answer === 'no' && why.trim() !== '')

function typedFrom({ consent, reason = '', signedBy = '' }: CodeOf<'cancellation-statement'>): StatementValues {
  return { answer: consent === undefined ? undefined : consent ? 'yes' : 'no', why: reason, signedBy }
}

interface StatementFieldsProps {
  form: FormState<StatementValues>
  needsTime: boolean
  /** What the form's code said. */
  read?: StatementValues
}

function StatementFields({ form, needsTime, read }: StatementFieldsProps): ReactNode {
  const { answer, why, signedBy } = form.values
  const answered = read?.answer && read
  return (
    <>
      <ReadMark read={read?.answer} value={answer}>
        <RadioField
          label={TEXT.answer}
          layout="row"
          options={ANSWERS}
          isRequired
          autoFocus={!answered}
          {...form.field('answer')}
        />
      </ReadMark>
      {answer === 'no' && (
        <ReadMark read={read?.why} value={why}>
          <TextAreaField label={TEXT.why} isRequired {...form.field('why')} />
        </ReadMark>
      )}
      <PaperTimeField isRequired={needsTime} {...afterCode(answered)} {...form.field('receivedAt')} />
      <ReadMark read={read?.signedBy} value={signedBy}>
        <TextField label={WORDS.signedBy} {...form.field('signedBy')} />
      </ReadMark>
    </>
  )
}

interface StatementProps {
  id: string
  member: string
  code?: CodeOf<'cancellation-statement'>
}

/** ERR-5 */
function StatementForm({ id, member, code }: StatementProps): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const placeholder = usePlaceholderTimeInCase(id)
  const read = code && typedFrom(code)
  const broker = useSupervisingBroker(member).name
  const form = useForm<StatementValues>({ why: '', ...read, signedBy: code?.signedBy ?? broker })
  const call = useForm({ isConfirmed: false })
  const { answer, why, receivedAt, signedBy } = form.values
  const draft: CommandInput | null = answer
    ? batchOf(
        {
          cmd: 'cancellation.statement',
          id,
          member,
          consent: answer === 'yes',
          reason: answer === 'no' ? (given(why) ?? '…') : undefined,
          receivedAt: receivedAt ?? placeholder,
          signedBy: given(signedBy),
        },
        call.values.isConfirmed && { cmd: 'cancellation.call', id, about: 'statement', member },
      )
    : null
  return (
    <PaperDialog
      title={t(TEXT.title, { member: useMemberNames()(member) })}
      confirm={TEXT.confirm}
      command={isAnswered(form.values) && (receivedAt || !isLive) ? draft : null}
      draft={draft}
      place={{ thing: 'case', id, part: member }}
    >
      <StatementFields form={form} needsTime={isLive} read={read} />
      <CheckboxField label={WORDS.confirmedToo} {...call.field('isConfirmed')} />
      <WhomToCall member={member} />
    </PaperDialog>
  )
}

export const StatementDialog = (props: StatementProps): ReactNode => (
  <FromTray paper="cancellation-statement" member={props.member} code={props.code}>
    {(code) => <StatementForm {...props} code={code} />}
  </FromTray>
)

/** COR-1 */
export function CorrectStatementDialog({ id, statement }: { id: string; statement: Statement }): ReactNode {
  const t = useT()
  const { member } = statement
  const form = useForm<StatementValues>({
    answer: statement.consent ? 'yes' : 'no',
    why: statement.refusalReason ?? '',
    receivedAt: printInstant(statement.receivedAt),
    signedBy: statement.signedBy ?? '',
  })
  const { answer, why, receivedAt, signedBy } = form.values
  return (
    <CorrectionDialog
      title={t(TEXT.correctTitle, { member: useMemberNames()(member) })}
      size="medium"
      command={(reason) =>
        isAnswered(form.values) && receivedAt
          ? {
              cmd: 'statement.correct',
              id,
              member,
              consent: answer === 'yes',
              refusalReason: given(why),
              receivedAt,
              signedBy: given(signedBy),
              reason,
            }
          : null
      }
    >
      <StatementFields form={form} needsTime />
    </CorrectionDialog>
  )
}

export function VoidStatementDialog({ id, member }: { id: string; member: string }): ReactNode {
  return (
    <VoidingDialog
      title={useT()(TEXT.voidTitle, { member: useMemberNames()(member) })}
      confirm={WORDS.void}
      command={(reason) => ({ cmd: 'statement.void', id, member, reason })}
    />
  )
}
