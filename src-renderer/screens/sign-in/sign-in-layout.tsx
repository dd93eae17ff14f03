import './sign-in.css'
import { useEffect, type ReactNode } from 'react'
import { Clock, COMMON, ConnectionBanner, PreferencesMenu, useClock, useT, type Words } from '#renderer/kit/index.ts'
import { Manual, SIGN_IN_TOPIC } from '#renderer/manual/index.ts'
import { COPY_MODE, useShownCopy } from '#renderer/stores/shown-copy.ts'
import { CopyNotice } from '../backups/index.ts'

interface SignInLayoutProps {
  venueName: string
  title: Words
  line: Words
  /** Beside the card. */
  aside?: ReactNode
  footer: ReactNode
  children: ReactNode
}

/** The layout of the sign-in page and the lock screen. */
export function SignInLayout({ venueName, title, line, aside, footer, children }: SignInLayoutProps): ReactNode {
  const t = useT()
  const hasClock = useClock(({ isSet }) => isSet)
  const isCopy = useShownCopy() !== null
  const heading = t(title)
  useEffect(() => {
    document.title = `${heading} · Parkiet`
  }, [heading])
  return (
    <div className="sign-in">
      <header className="top-bar" data-mode={isCopy ? 'copy' : 'live'}>
        <div className="brand">
          Parkiet <span className="mode">{t(isCopy ? COPY_MODE : COMMON.live)}</span>
        </div>
        {hasClock && <Clock />}
        <div className="venue-name">
          <span className="truncate">{venueName}</span>
        </div>
        <Manual topic={SIGN_IN_TOPIC} />
        <PreferencesMenu />
      </header>
      <div className="banners">
        <ConnectionBanner />
        <CopyNotice />
      </div>
      <main>
        <div className="sign-in-card">
          <div>
            <h1>{heading}</h1>
            <p className="muted">{t(line)}</p>
          </div>
          {children}
          <footer>{footer}</footer>
        </div>
        {aside}
      </main>
    </div>
  )
}
