import { ArrowLeftRight, CircleCheck, GraduationCap, LockOpen, LogOut } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  AttemptForm,
  Button,
  EmptyState,
  Panel,
  PasswordField,
  request,
  resubscribe,
  SIGN_OUT,
  useT,
  useViewState,
} from '#renderer/kit/index.ts'
import { useAlarm, When } from '#renderer/shell/needs-you.tsx'
import { signOut } from '#renderer/stores/session.ts'
import { backupsView } from '#shared/api/backups.ts'
import { unlockMethod, type SignedIn } from '#shared/api/session.ts'
import { dutiesView } from '#shared/api/today.ts'
import { tellDuty } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { useCopyIssue } from '../backups/index.ts'
import { LiveStopped, rehearse, WORDS } from '../venue/index.ts'
import { SignInLayout } from './sign-in-layout.tsx'
import { SHIFT, useShift } from './shift.tsx'

const TEXT = {
  title: m('The desk is locked', 'Pulpit jest zablokowany'),
  line: m('{name} is signed in.', 'Zalogowana osoba: {name}.'),
  shift: m('Change of shift', 'Przekaż dyżur'),
  unlock: m('Unlock', 'Odblokuj'),
  needsYou: m('Needs you', 'Do zrobienia'),
  nothing: m('Nothing is owed', 'Nic nie czeka'),
}

function Duties(): ReactNode {
  const t = useT()
  const duties = useViewState(dutiesView, {}).data
  useAlarm(duties, true)
  const issue = useCopyIssue(useViewState(backupsView, {}).data, true)
  return (
    <Panel title={TEXT.needsYou} flush className="sign-in-duties">
      {duties?.length === 0 && !issue && <EmptyState icon={CircleCheck} title={TEXT.nothing} />}
      <ol>
        {issue && <li className={`toned tone-${issue.tone}`}>{t(issue.title)}</li>}
        {duties?.map((duty) => (
          <li key={duty.number} className="tone-warning">
            <p className="duty-when">
              <When duty={duty} />
            </p>
            <p>{t(tellDuty(duty).title)}</p>
          </li>
        ))}
      </ol>
    </Panel>
  )
}

function UnlockForm(): ReactNode {
  const [password, setPassword] = useState('')
  async function unlock(): Promise<void> {
    await request(unlockMethod, { password }).finally(() => setPassword(''))
    resubscribe()
  }
  return (
    <AttemptForm submit={TEXT.unlock} work={unlock}>
      <PasswordField autoFocus value={password} onChange={setPassword} />
    </AttemptForm>
  )
}

function ShiftForm(): ReactNode {
  const { fields, take } = useShift()
  return (
    <AttemptForm submit={SHIFT.take} work={take}>
      {fields}
    </AttemptForm>
  )
}

/** It hides the desk, but still shows and sounds what needs the chair. */
export function LockScreen({ venueName, who }: { venueName: string; who: SignedIn }): ReactNode {
  const [isShift, setShift] = useState(false)
  return (
    <SignInLayout
      venueName={venueName}
      title={isShift ? SHIFT.title : TEXT.title}
      line={sentence(TEXT.line, { name: who.name })}
      aside={<Duties />}
      footer={
        <>
          <Button
            variant="quiet"
            small
            icon={isShift ? LockOpen : ArrowLeftRight}
            label={isShift ? TEXT.unlock : TEXT.shift}
            onPress={() => setShift(!isShift)}
          />
          <Button variant="quiet" small icon={LogOut} label={SIGN_OUT} onPress={signOut} />
          <Button variant="quiet" small icon={GraduationCap} label={WORDS.rehearse} onPress={rehearse} />
        </>
      }
    >
      <LiveStopped />
      {isShift ? <ShiftForm /> : <UnlockForm />}
    </SignInLayout>
  )
}
