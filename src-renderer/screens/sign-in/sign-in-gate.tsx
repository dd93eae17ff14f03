import { useEffect, type ReactNode } from 'react'
import { closeDialogs, ConnectionBanner, Loading, switchVenue, useViewState } from '#renderer/kit/index.ts'
import { sessionView } from '#shared/api/session.ts'
import { LockScreen } from './lock-screen.tsx'
import { SignInPage } from './sign-in-page.tsx'

export function SignInGate({ children }: { children: ReactNode }): ReactNode {
  const { data: session, problem, problemCode } = useViewState(sessionView, {})
  const isShut = session?.mode === 'live' && (!session.who || session.who.locked)
  // What one person typed must not be there for the next to confirm.
  useEffect(() => {
    if (isShut) closeDialogs()
  }, [isShut])
  // A rehearsal that holds real names is open only while its viewer is signed in to the live venue.
  useEffect(() => {
    if (problemCode === 'signed-out') switchVenue(undefined)
  }, [problemCode])
  // The desk says what is wrong with the venue, and offers a way out.
  if (problem) return children
  if (!session) {
    return (
      <div className="banners">
        <ConnectionBanner />
        <Loading />
      </div>
    )
  }
  if (!isShut) return children
  const { venueName, who } = session
  return who ? <LockScreen venueName={venueName} who={who} /> : <SignInPage venueName={venueName} />
}
