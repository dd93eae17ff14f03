import { ArrowLeftRight, KeyRound, Lock, LogOut, UserRound } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import {
  Button,
  MenuButton,
  openDialog,
  PasswordDialog,
  SIGN_OUT,
  toastProblem,
  useT,
  useViewState,
} from '#renderer/kit/index.ts'
import { signOut, useSession } from '#renderer/stores/session.ts'
import { sessionView, type SignedIn } from '#shared/api/session.ts'
import { ROLE_NAMES } from '#shared/story/events/people.ts'
import { m } from '#shared/text/message.ts'
import { useLiveVenue } from '../venue/index.ts'
import { LOCK, lockDesk, lockLiveVenue } from './lock.ts'
import { ShiftDialog } from './shift.tsx'

const TEXT = {
  shift: m('Change of shift…', 'Przekaż dyżur…'),
  password: m('Change your password…', 'Zmień hasło…'),
}

function LockButton({ lock }: { lock: () => Promise<unknown> }): ReactNode {
  const t = useT()
  useEffect(() => {
    function lockOnCtrlL(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key?.toLowerCase() !== 'l') return
      event.preventDefault()
      lock().catch(toastProblem)
    }
    addEventListener('keydown', lockOnCtrlL, { capture: true })
    return () => removeEventListener('keydown', lockOnCtrlL, { capture: true })
  }, [lock])
  return <Button variant="quiet" iconOnly icon={Lock} label={`${t(LOCK)} (Ctrl+L)`} onPress={lock} />
}

function PersonMenu({ who }: { who: SignedIn }): ReactNode {
  const t = useT()
  return (
    <MenuButton
      variant="quiet"
      icon={UserRound}
      actions={[
        who.role !== 'auditor' && {
          label: TEXT.shift,
          icon: ArrowLeftRight,
          onAction: () => openDialog(<ShiftDialog name={who.name} />, 'shift'),
        },
        { label: TEXT.password, icon: KeyRound, onAction: () => openDialog(<PasswordDialog />, 'password') },
        { label: SIGN_OUT, icon: LogOut, onAction: signOut },
      ]}
    >
      <span className="truncate sign-in-person">
        {who.name}
        {who.role === 'auditor' && ` · ${t(ROLE_NAMES.auditor)}`}
      </span>
    </MenuButton>
  )
}

export function CurrentPerson(): ReactNode {
  const who = useSession()?.who
  const live = useLiveVenue()?.id
  const inLive = useViewState(sessionView, live ? {} : null, { venue: live }).data?.who
  if (!who) return live && inLive?.locked === false && <LockButton lock={() => lockLiveVenue(live)} />
  return (
    <>
      <PersonMenu who={who} />
      <LockButton lock={lockDesk} />
    </>
  )
}
