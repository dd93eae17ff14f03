import type { ReactNode } from 'react'
import { Duration, Panel, RuleLink, Stack, useT } from '#renderer/kit/index.ts'
import type { Gap, GapCause } from '#shared/api/live.ts'
import { formatDate } from '#shared/text/format.ts'
import { m, type Message } from '#shared/text/message.ts'

const CAUSES: Record<GapCause, Message> = {
  closed: m('The program was closed.', 'Program był zamknięty.'),
  crash: m(
    'The program ended without closing, as in a crash or a power cut.',
    'Program przerwał pracę bez zamknięcia, jak przy awarii lub zaniku zasilania.',
  ),
  silence: m(
    'The computer slept or stalled, or its clock jumped ahead.',
    'Komputer był uśpiony lub zawieszony albo jego zegar przeskoczył do przodu.',
  ),
  unwritable: m(
    'The venue’s file could not be written, so no command was taken.',
    'Nie dało się zapisywać w pliku giełdy, więc polecenia nie były przyjmowane.',
  ),
  jump: m('The computer’s clock jumped ahead.', 'Zegar komputera przeskoczył do przodu.'),
  restore: m('It ended with the restore.', 'Przerwę zakończyło przywrócenie giełdy z kopii.'),
}

const TEXT = {
  title: m('What was missed', 'Co stało się w tym czasie'),
  span: m('From {since} to {until}', 'Od {since} do {until}'),
  noTrade: m('No trade is dated in this time.', 'Żadna transakcja nie ma daty z tego czasu.'),
  fixings: m('No fixing was held in {instruments}.', 'Nie określono kursu jednolitego: {instruments}.'),
  closed: m('The session ended in {instruments}.', 'Zakończyła się sesja: {instruments}.'),
  expired: m(
    '{count, plural, one {# order} other {# orders}} expired.',
    '{count, plural, one {Wygasło # zlecenie} few {Wygasły # zlecenia} many {Wygasło # zleceń} other {Wygasło # zlecenia}}.',
  ),
  otc: m(
    'Members could not enter OTC deals on {dates}.',
    'Członkowie nie mogli wprowadzać transakcji pozasesyjnych: {dates}.',
  ),
}

export function Missed({ gaps }: { gaps: Gap[] }): ReactNode {
  const t = useT()
  return (
    <Panel title={TEXT.title}>
      <Stack>
        {gaps.map(({ id, since, until, cause, fixings, closed, expiredOrders, otcDays }) => (
          <Stack key={id} tight>
            <p>
              <strong>{t(TEXT.span, { since: { dateTime: since }, until: { dateTime: until } })}</strong> (
              <Duration ms={until - since} />
              ). {t(CAUSES[cause])}
            </p>
            <ul className="venue-missed">
              <li>
                {t(TEXT.noTrade)} <RuleLink rule="LIVE-2" />
              </li>
              {fixings.length > 0 && <li>{t(TEXT.fixings, { instruments: fixings.join(', ') })}</li>}
              {closed.length > 0 && <li>{t(TEXT.closed, { instruments: closed.join(', ') })}</li>}
              {expiredOrders > 0 && <li>{t(TEXT.expired, { count: expiredOrders })}</li>}
              {otcDays.length > 0 && <li>{t(TEXT.otc, { dates: otcDays.map(formatDate).join(', ') })}</li>}
            </ul>
          </Stack>
        ))}
      </Stack>
    </Panel>
  )
}
