import { Megaphone } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Announcement } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import { Badge, EmptyState, Loading, Time, useT } from '../kit/index.ts'

const TEXT = {
  title: m('The exchange’s announcements', 'Komunikaty Giełdy'),
  number: m('no. {number}', 'nr {number}'),
  personal: m('to you', 'do Ciebie'),
  none: m('No announcements in the last two weeks', 'Brak komunikatów z ostatnich dwóch tygodni'),
  noneHint: m(
    'Suspensions, changed hours and requests to cancel trades are announced here.',
    'Tu Giełda ogłasza zawieszenia obrotu, zmiany godzin i wnioski o anulowanie transakcji.',
  ),
}

export function Announcements({ announcements }: { announcements: Announcement[] | undefined }): ReactNode {
  const t = useT()
  if (!announcements) return <Loading />
  if (announcements.length === 0) return <EmptyState icon={Megaphone} title={TEXT.none} hint={TEXT.noneHint} />
  return (
    <div className="terminal-announcements" role="group" aria-label={t(TEXT.title)} tabIndex={0}>
      {announcements.map(({ number, at, personal, subject, body }) => (
        <article key={number}>
          <Time at={Date.parse(at)} seconds />
          <div>
            <h3>
              {subject[t.language]} <span className="unit">{t(TEXT.number, { number })}</span>{' '}
              {personal && <Badge tone="warning" label={TEXT.personal} />}
            </h3>
            {body[t.language].split('\n\n').map((paragraph, index) => (
              <p key={index} className="prose">
                {paragraph}
              </p>
            ))}
          </div>
        </article>
      ))}
    </div>
  )
}
