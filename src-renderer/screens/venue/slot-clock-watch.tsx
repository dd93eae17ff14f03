import { useEffect, type ReactNode } from 'react'
import {
  Button,
  Callout,
  LinkButton,
  navigate,
  request,
  useIsLive,
  useRoute,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { raiseAlarm } from '#renderer/shell/alarm.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { confirmTimeMethod, liveView, type Gap } from '#shared/api/live.ts'
import { m } from '#shared/text/message.ts'
import { RECOVERY } from './venues.ts'

const TEXT = {
  behind: m('The computer’s clock is behind the journal', 'Zegar komputera jest spóźniony względem dziennika'),
  behindLine: m(
    'It is about {minutes} min behind. The venue’s clock never goes back, so it stands at {standsAt} until the computer’s catches up. Orders are still taken, and carry that time. If the computer’s clock is wrong, set it right.',
    'Różnica to około {minutes} min. Zegar giełdy się nie cofa, więc stoi na {standsAt}, aż zegar komputera go dogoni. Zlecenia są przyjmowane z tym czasem. Jeśli zegar komputera się myli, popraw go.',
  ),
  unconfirmed: m('Is it really {computerTime}?', 'Czy naprawdę jest {computerTime}?'),
  unconfirmedLine: m(
    'The venue last ran on {since}. It takes no commands until you confirm, because its clock can never be set back. If the date is wrong, mend the computer’s clock instead.',
    'Giełda ostatnio działała {since}. Do czasu potwierdzenia nie przyjmuje poleceń, bo jej zegara nie da się potem cofnąć. Jeśli data jest błędna, popraw zegar komputera.',
  ),
  confirm: m('The date is right', 'Data jest prawidłowa'),
  down: m('Parkiet was not running from {since} to {until}.', 'Parkiet nie działał od {since} do {until}.'),
  recover: m('What to do', 'Co zrobić'),
}

const SHOWN = 'parkiet.downtime-shown'

/** The recovery page opens by itself, once for each gap. */
function Downtime({ gap: { id, since, until } }: { gap: Gap }): ReactNode {
  const t = useT()
  const line = t(TEXT.down, { since: { dateTime: since }, until: { dateTime: until } })
  const isThere = useRoute(({ screen, path }) => screen === 'venue' && path[0] === 'recovery')
  useEffect(() => {
    if (sessionStorage.getItem(SHOWN) === `${id} ${until}`) return
    sessionStorage.setItem(SHOWN, `${id} ${until}`)
    navigate(RECOVERY)
  }, [id, until])
  if (isThere) return null
  return (
    <Callout tone="warning" actions={<LinkButton small href={RECOVERY} label={TEXT.recover} />}>
      {line}
    </Callout>
  )
}

function ClockWatch(): ReactNode {
  const t = useT()
  const { behind, unconfirmed, gaps = [] } = useView(liveView, useIsLive() ? {} : null) ?? {}
  const alarm = behind ? t(TEXT.behind) : null
  const last = gaps.at(-1)
  useEffect(() => {
    if (alarm) raiseAlarm(alarm, '')
  }, [alarm])
  return (
    <>
      {behind && (
        <Callout tone="danger" title={TEXT.behind}>
          {t(TEXT.behindLine, { minutes: behind.minutes, standsAt: { dateTime: behind.standsAt } })}
        </Callout>
      )}
      {unconfirmed && (
        <Callout
          tone="danger"
          title={t(TEXT.unconfirmed, { computerTime: { dateTime: unconfirmed.computerTime } })}
          actions={
            <Button
              small
              writes
              label={TEXT.confirm}
              onPress={() => request(confirmTimeMethod, { computerTime: unconfirmed.computerTime })}
            />
          }
        >
          {t(TEXT.unconfirmedLine, { since: { dateTime: unconfirmed.since } })}
        </Callout>
      )}
      {last && <Downtime gap={last} />}
    </>
  )
}

export default defineSlot({ slot: 'banner', order: 10, component: ClockWatch })
