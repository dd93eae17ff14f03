import { X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  CheckboxField,
  DecisionDialog,
  MemberField,
  openDialog,
  RadioField,
  ReasonDialog,
  Row,
  SelectField,
  TextAreaField,
  TextField,
  useForm,
  useT,
} from '#renderer/kit/index.ts'
import { SIZE_LIMITS } from '#shared/commands/fields.ts'
import type { InputOf } from '#shared/commands/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Notice } from '#shared/records/notices.ts'
import { tellNotice, tellRoll } from '#shared/story/notices.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { BLANK, TEMPLATES } from './announcement-templates.ts'
import { useRecipientName } from './words.ts'

export const ANNOUNCE = m('Make an announcement…', 'Wydaj komunikat…')

const TEXT = {
  title: m('Announcement', 'Komunikat'),
  confirm: m('Announce', 'Wydaj komunikat'),
  done: m('The announcement is made.', 'Wydano komunikat.'),
  audience: m('To', 'Do'),
  all: m('All members', 'Wszyscy członkowie'),
  chosen: m('Chosen members', 'Wybrani'),
  member: m('Add a member', 'Dodaj członka giełdy'),
  remove: m('Take {name} off the list', 'Usuń z listy: {name}'),
  template: m('Template', 'Wzór'),
  free: m('None: my own words', 'Bez wzoru: własne słowa'),
  subject: m('Subject', 'Temat'),
  text: m('Text', 'Treść'),
  isPublic: m('It is meant for the public too', 'Także do wiadomości publicznej'),
  blank: m('The text still has {blank} to fill in.', 'W treści zostało do uzupełnienia: {blank}.'),
  goesTo: m(
    'It goes to: {members}. Their terminals show it at once; for the rest it waits in “Needs you”.',
    'Adresaci: {members}. Ich terminale pokażą go od razu; doręczenie pozostałym będzie czekać na liście spraw.',
  ),
  publicToo: m('Anybody may read it.', 'Będzie mógł go przeczytać każdy.'),
  withdrawTitle: m('Withdraw the announcement', 'Wycofanie komunikatu'),
  withdraw: m('Withdraw', 'Wycofaj'),
  withdrawn: m('The announcement is withdrawn.', 'Wycofano komunikat.'),
  why: m('Reason, which its readers will see', 'Przyczyna, którą zobaczą adresaci'),
}

const AUDIENCES = [
  { value: 'all', label: TEXT.all },
  ...MARKETS.map((value) => ({ value, label: value })),
  { value: 'chosen', label: TEXT.chosen },
] as const

function ChosenMembers({ value, onChange }: { value: string[]; onChange: (members: string[]) => void }): ReactNode {
  const t = useT()
  const nameOf = useRecipientName()
  return (
    <>
      <MemberField
        key={value.length}
        label={TEXT.member}
        isRequired={value.length === 0}
        autoFocus={value.length > 0}
        only={({ id }) => !value.includes(id)}
        value={undefined}
        onChange={(id) => id && onChange([...value, id])}
      />
      {value.length > 0 && (
        <Row>
          {value.map((member) => {
            const name = nameOf({ to: 'member', member })
            const remove = (): void => onChange(value.filter((id) => id !== member))
            return (
              <Button key={member} small icon={X} label={name} aria-label={t(TEXT.remove, { name })} onPress={remove} />
            )
          })}
        </Row>
      )}
    </>
  )
}

function Consequence({ events }: { events: VenueEvent[] }): ReactNode {
  const t = useT()
  const notice = events.find((event) => event.type === 'notice.drafted')?.notice
  if (!notice) return null
  const { subject, body } = tellNotice(notice)
  const roll = notice.recipients.flatMap((recipient) => recipient.roll ?? [])
  return (
    <>
      <div className="suspensions-letter">
        <strong>{t(subject)}</strong>
        <p className="prose">{t(body)}</p>
      </div>
      {roll.length > 0 && <p>{t(TEXT.goesTo, { members: tellRoll(roll) })}</p>}
      {notice.recipients.some(({ to }) => to === 'public') && <p>{t(TEXT.publicToo)}</p>}
    </>
  )
}

interface Draft {
  audience: 'all' | 'chosen' | Market
  members: string[]
  template: string
  title: string
  text: string
  isPublic: boolean
}

function commandOf({ audience, members, title, text, isPublic }: Draft): InputOf<'announcement.make'> | null {
  if (!title.trim() || !text.trim()) return null
  const words = { cmd: 'announcement.make', title, text } as const
  if (audience === 'chosen') return members.length > 0 ? { ...words, members } : null
  return { ...words, market: audience === 'all' ? undefined : audience, public: isPublic || undefined }
}

function AnnounceDialog(): ReactNode {
  const t = useT()
  const form = useForm<Draft>({ audience: 'all', members: [], template: 'free', title: '', text: '', isPublic: false })
  const { audience, title, text, template } = form.values
  const [ownWords, setOwnWords] = useState({ title, text })
  const [blank] = BLANK.exec(text) ?? []
  function takeTemplate(name: string): void {
    const words = TEMPLATES[name]
    // A look at the templates must not cost what was typed.
    if (template === 'free') setOwnWords({ title, text })
    form.set({ template: name, ...(words ? { title: t(words.title), text: t(words.text) } : ownWords) })
  }
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={commandOf(form.values)}
      warnings={[blank !== undefined && sentence(TEXT.blank, { blank })]}
      consequence={(events) => <Consequence events={events} />}
    >
      <RadioField label={TEXT.audience} layout="segments" options={AUDIENCES} {...form.field('audience')} />
      {audience === 'chosen' && <ChosenMembers {...form.field('members')} />}
      <SelectField
        label={TEXT.template}
        options={[
          { value: 'free', label: TEXT.free },
          ...Object.entries(TEMPLATES).map(([value, words]) => ({ value, label: words.title })),
        ]}
        value={template}
        onChange={takeTemplate}
      />
      <TextField label={TEXT.subject} isRequired autoFocus maxLength={SIZE_LIMITS.idLength} {...form.field('title')} />
      <TextAreaField label={TEXT.text} isRequired rows={6} maxLength={SIZE_LIMITS.textLength} {...form.field('text')} />
      {audience !== 'chosen' && <CheckboxField label={TEXT.isPublic} {...form.field('isPublic')} />}
    </DecisionDialog>
  )
}

export const openAnnounce = (): void => openDialog(<AnnounceDialog />, 'announce')

export const openWithdrawal = ({ number }: Notice): void =>
  openDialog(
    <ReasonDialog
      title={TEXT.withdrawTitle}
      confirm={TEXT.withdraw}
      done={TEXT.withdrawn}
      danger
      reasonLabel={TEXT.why}
      command={(reason) => ({ cmd: 'announcement.withdraw', notice: number, reason })}
    />,
  )
