import { ArrowLeftRight, KeyRound, Lock, LogOut, UserRound } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { Button, MenuButton, openDialog, toastProblem, useT } from '#renderer/kit/index.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { signOut, useSession } from '#renderer/stores/session.ts'
import type { SignedIn } from '#shared/api/session.ts'
import { ROLE_NAMES } from '#shared/story/events/people.ts'
import { m } from '#shared/text/message.ts'
import { SIGN_OUT } from './lock-screen.tsx'
import { LOCK, lockDesk } from './lock.ts'
import { PasswordDialog } from './password-dialog.tsx'
import { ShiftDialog } from './shift.tsx'

const TEXT = {
  shift: m('Change of shift…', 'Przekaż dyżur…'),
  password: m('Change your password…', 'Zmień hasło…'),
}

function lockOnCtrlL(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key?.toLowerCase() !== 'l') return
  event.preventDefault()
  lockDesk().catch(toastProblem)
}

function PersonMenu({ who }: { who: SignedIn }): ReactNode {
  const t = useT()
  useEffect(() => {
    addEventListener('keydown', lockOnCtrlL, { capture: true })
    return () => removeEventListener('keydown', lockOnCtrlL, { capture: true })
  }, [])
  return (
    <>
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
      <Button variant="quiet" iconOnly icon={Lock} label={`${t(LOCK)} (Ctrl+L)`} onPress={lockDesk} />
    </>
  )
}

function Person(): ReactNode {
  const who = useSession()?.who
  return who && <PersonMenu who={who} />
}

export default defineSlot({ slot: 'top-bar', order: 10, component: Person })
