import './terminal.css'
import { KeyRound, LogOut } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import type { SessionState } from '#shared/api/session.ts'
import { terminalVenueView } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import {
  Button,
  closeDialogs,
  COMMON,
  ConnectionBanner,
  Dialogs,
  Loading,
  openDialog,
  PasswordDialog,
  PreferencesMenu,
  SIGN_OUT,
  useClock,
  useT,
  useViewState,
} from '../kit/index.ts'
import { signOut, useSession } from '../stores/session.ts'
import { ClockFeed } from './clock-feed.tsx'
import { TerminalRules } from './rules.tsx'
import { TerminalSignIn } from './sign-in.tsx'
import { useTerminalVenue } from './venue.ts'
import { Workplace } from './workplace.tsx'

const TEXT = {
  password: m('Change the password…', 'Zmień hasło…'),
  stale: m(
    'What you see may be out of date. Your orders stay in the book; if they must go, telephone the session’s chair.',
    'Widoczne dane mogą być nieaktualne. Twoje zlecenia pozostają w tabeli zleceń; aby je wycofać, zadzwoń do przewodniczącego sesji.',
  ),
}

function Broker({ name }: { name: string | null }): ReactNode {
  const member = useTerminalVenue()?.member
  return (
    <>
      <span className="terminal-who truncate">
        <strong>{member?.name}</strong> {name}
      </span>
      {name !== null && (
        <Button
          variant="quiet"
          iconOnly
          icon={KeyRound}
          label={TEXT.password}
          onPress={() => openDialog(<PasswordDialog />)}
        />
      )}
      <Button variant="quiet" icon={LogOut} label={SIGN_OUT} onPress={signOut} />
    </>
  )
}

function TopBar({ session: { mode, venueName, who } }: { session: SessionState }): ReactNode {
  const t = useT()
  return (
    <header className="top-bar" data-mode={mode}>
      <div className="brand">
        Parkiet <span className="mode">{t(COMMON[mode])}</span>
      </div>
      {who && <ClockFeed />}
      <span className="terminal-venue truncate">{venueName}</span>
      {who && <Broker name={who.login === null ? null : who.name} />}
      <PreferencesMenu />
    </header>
  )
}

function LineBanner({ isSignedIn }: { isSignedIn: boolean }): ReactNode {
  const t = useT()
  const phone = useViewState(terminalVenueView, isSignedIn ? {} : null).data?.phone
  return (
    <div className="banners">
      <ConnectionBanner advice={isSignedIn ? `${t(TEXT.stale)} ${phone ?? ''}` : ''} />
    </div>
  )
}

function SignedIn(): ReactNode {
  const venue = useTerminalVenue()
  const hasClock = useClock((clock) => clock.isSet)
  // What one broker has typed must not wait for the next.
  useEffect(() => closeDialogs, [])
  return (
    <TerminalRules told={venue?.amendments}>
      {venue && hasClock ? <Workplace venue={venue} /> : <Loading />}
      <Dialogs />
    </TerminalRules>
  )
}

/** A member's page. Unlike the desk it is served to other computers, and knows only the members' protocol. */
export function Terminal(): ReactNode {
  const session = useSession()
  return (
    <div className="terminal">
      {session && <TopBar session={session} />}
      <LineBanner isSignedIn={Boolean(session?.who)} />
      {!session ? (
        <Loading />
      ) : session.who ? (
        <SignedIn key={session.who.member} />
      ) : (
        <TerminalSignIn session={session} />
      )}
    </div>
  )
}
