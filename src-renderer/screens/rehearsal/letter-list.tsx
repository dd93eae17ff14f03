import type { ReactNode } from 'react'
import { classes, Time, useT } from '#renderer/kit/index.ts'
import type { RehearsalStatus } from '#shared/api/rehearsal.ts'
import { VIA_NAMES } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'
import { ROUTES, VIA_ICONS } from './words.ts'

const UNREAD = m('unread', 'nieprzeczytane')

interface LetterListProps {
  letters: RehearsalStatus['letters']
  selected?: string
  /** The newest letter shows its words too, unless it is a fax. */
  quotesNewest?: boolean
}

export function LetterList({ letters, selected, quotesNewest }: LetterListProps): ReactNode {
  const t = useT()
  return (
    <ol className="rehearsal-letters">
      {letters.map(({ id, at, via, from, subject, body, isRead }, index) => {
        const Icon = VIA_ICONS[via]
        return (
          <li key={id}>
            <a
              href={ROUTES.inbox(id)}
              className={classes('rehearsal-letter', !isRead && 'rehearsal-unread')}
              aria-current={id === selected || undefined}
            >
              <Icon aria-label={t(VIA_NAMES[via])} />
              <span className="truncate muted">{t(from)}</span>
              <Time at={at - (at % 60_000)} />
              <strong>{t(subject)}</strong>
              {!isRead && <span className="visually-hidden">({t(UNREAD)})</span>}
              {quotesNewest && index === 0 && via !== 'fax' && <span className="rehearsal-quote">{t(body)}</span>}
            </a>
          </li>
        )
      })}
    </ol>
  )
}
