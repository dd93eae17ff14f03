import { Ban, Eye, ListX, LockOpen, PenLine } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  COMMON,
  DecisionDialog,
  MemberField,
  MenuButton,
  openDialog,
  ReasonDialog,
  SelectField,
  useForm,
  useListedInstruments,
  useMember,
  useT,
  type MenuAction,
} from '#renderer/kit/index.ts'
import { WORDS } from './words.ts'
import type { Member } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { WhomToCall } from '../membership/index.ts'
import { OnBehalfDialog } from './on-behalf-dialog.tsx'

const TEXT = {
  cancelTitle: m('Cancel all orders', 'Anulowanie wszystkich zleceń'),
  cancel: m('Cancel the orders', 'Anuluj zlecenia'),
  cancelled: m('The orders are cancelled.', 'Zlecenia zostały anulowane.'),
  anyMember: m(
    'If empty, every member’s orders in the instrument.',
    'Gdy puste: zlecenia wszystkich członków na instrumencie.',
  ),
  anyInstrument: m('All instruments', 'Wszystkie instrumenty'),
  blockTitle: m('Block a member', 'Blokada członka'),
  blockHint: m(
    'Its orders leave the books but are kept as local. Until it is released it can place none.',
    'Jego zlecenia znikną z tabel zleceń, ale pozostaną jako lokalne. Do zdjęcia blokady nie złoży nowych.',
  ),
  block: m('Block', 'Zablokuj'),
  releaseTitle: m('Release {member}', 'Zdjęcie blokady: {member}'),
  releaseHint: m(
    'Its local orders stay off the market until it activates them.',
    'Jego zlecenia lokalne wrócą na rynek dopiero, gdy sam je aktywuje.',
  ),
  release: m('Release', 'Zdejmij blokadę'),
}

export function CancelAllDialog(given: { member?: string; instrument?: string }): ReactNode {
  const form = useForm({ member: given.member, instrument: given.instrument ?? '' })
  const { member } = form.values
  const instrument = form.values.instrument || undefined
  const codes = useListedInstruments().map(({ code }) => ({ value: code, label: code }))
  return (
    <ReasonDialog
      title={TEXT.cancelTitle}
      confirm={TEXT.cancel}
      isAboutCancelling
      done={TEXT.cancelled}
      danger
      movesWithMarket
      reasonLast={!given.member && !given.instrument}
      command={(reason) => (member || instrument ? { cmd: 'orders.cancel', member, instrument, reason } : null)}
    >
      <MemberField
        label={COMMON.member}
        hint={TEXT.anyMember}
        isRequired={!instrument}
        autoFocus={!given.member && !given.instrument}
        {...form.field('member')}
      />
      <SelectField
        label={COMMON.instrument}
        options={[{ value: '', label: TEXT.anyInstrument }, ...codes]}
        {...form.field('instrument')}
      />
      {member && <WhomToCall member={member} />}
    </ReasonDialog>
  )
}

export function BlockDialog(given: { member?: string }): ReactNode {
  const [member, setMember] = useState(given.member)
  return (
    <ReasonDialog
      title={TEXT.blockTitle}
      confirm={TEXT.block}
      danger
      movesWithMarket
      reasonLast={!given.member}
      command={(reason) => (member ? { cmd: 'member.block', member, reason } : null)}
    >
      <MemberField
        label={COMMON.member}
        hint={TEXT.blockHint}
        isRequired
        autoFocus={!given.member}
        value={member}
        onChange={setMember}
      />
      {member && <WhomToCall member={member} />}
    </ReasonDialog>
  )
}

export function ReleaseDialog({ member }: { member: string }): ReactNode {
  const t = useT()
  return (
    <DecisionDialog
      title={t(TEXT.releaseTitle, { member })}
      size="medium"
      confirm={TEXT.release}
      command={{ cmd: 'member.release', member }}
    >
      <p>{t(TEXT.releaseHint)}</p>
      <WhomToCall member={member} />
    </DecisionDialog>
  )
}

/** What the chair can do about one member. */
const interventionsFor = ({ id, blocked, markets }: Member): (MenuAction | false)[] => [
  { label: WORDS.cancelAll, icon: ListX, onAction: () => openDialog(<CancelAllDialog member={id} />) },
  blocked
    ? { label: WORDS.release, icon: LockOpen, onAction: () => openDialog(<ReleaseDialog member={id} />) }
    : { label: WORDS.block, icon: Ban, onAction: () => openDialog(<BlockDialog member={id} />) },
  markets.includes('RPM') && {
    label: WORDS.onBehalf,
    icon: PenLine,
    onAction: () => openDialog(<OnBehalfDialog member={id} />),
  },
]

export function MemberInterventions({ member: id }: { member: string }): ReactNode {
  const member = useMember(id)
  return member && <MenuButton icon={Eye} writes label={WORDS.supervision} actions={interventionsFor(member)} />
}
