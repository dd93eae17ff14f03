import { GraduationCap, KeyRound } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button, Callout, SignInForm, useT, useViewState } from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { venuesView } from '#shared/api/venues.ts'
import { m } from '#shared/text/message.ts'
import { LiveDuties, LiveStopped, rehearse, RestoredPasswords, WORDS } from '../venue/index.ts'
import { SignInLayout } from './sign-in-layout.tsx'

const TEXT = {
  title: m('Sign in', 'Logowanie'),
  line: m('The journal will name you with all that you do.', 'Każda Twoja czynność zostanie podpisana w dzienniku.'),
  copyLine: m('Use the password that you had when the copy was made.', 'Użyj hasła z chwili utworzenia kopii.'),
  lost: m('Lost your password?', 'Nie pamiętasz hasła?'),
  wayBack: m(
    'An administrator can set a new one. If none can sign in, close Parkiet and run this on this computer:',
    'Nowe hasło ustawi administrator. Jeśli żaden nie może się zalogować, zamknij Parkiet i uruchom na tym komputerze:',
  ),
}

export function SignInPage({ venueName }: { venueName: string }): ReactNode {
  const t = useT()
  const [isLost, setLost] = useState(false)
  const isCopy = useShownCopy() !== null
  const duties = useViewState(venuesView, {}).data?.liveDuties
  return (
    <SignInLayout
      venueName={venueName}
      title={TEXT.title}
      line={isCopy ? TEXT.copyLine : TEXT.line}
      footer={
        <>
          <Button variant="quiet" small icon={GraduationCap} label={WORDS.rehearse} onPress={rehearse} />
          <Button variant="quiet" small icon={KeyRound} label={TEXT.lost} onPress={() => setLost(!isLost)} />
        </>
      }
    >
      {duties && <LiveDuties duties={duties} />}
      <LiveStopped />
      <RestoredPasswords />
      <SignInForm />
      {isLost && (
        <Callout>
          {t(TEXT.wayBack)} <p className="mono">parkiet password LOGIN</p>
        </Callout>
      )}
    </SignInLayout>
  )
}
