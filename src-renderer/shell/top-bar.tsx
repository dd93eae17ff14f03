import { Pause, Play, Search, SkipForward } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { setSpeedMethod, skipMethod } from '#shared/api/core.ts'
import { examView } from '#shared/api/training.ts'
import { m } from '#shared/text/message.ts'
import { Button, Clock, COMMON, PreferencesMenu, request, useClock, useIsLive, useT, useView } from '../kit/index.ts'
import { Manual } from '../manual/index.ts'
import { COPY_MODE, useShownCopy } from '../stores/shown-copy.ts'
import { openPalette } from './palette.tsx'
import { Slot } from './slots.tsx'

const TEXT = {
  controls: m('Rehearsal clock', 'Zegar próby'),
  pause: m('Pause the clock', 'Zatrzymaj zegar'),
  run: m('Run the clock', 'Uruchom zegar'),
  next: m('Next event', 'Następne zdarzenie'),
  livePast: m('Live venue’s past', 'Przeszłość giełdy'),
  find: m('Find', 'Szukaj'),
}

const SPEEDS = [1, 10, 60, 600]

function ClockControls(): ReactNode {
  const t = useT()
  const speed = useClock((clock) => clock.speed)
  const isExam = useView(examView, {})
  const [lastSpeed, setLastSpeed] = useState(1)
  if (speed > 0 && speed !== lastSpeed) setLastSpeed(speed)
  const runAt = (chosen: number): Promise<null> => request(setSpeedMethod, { speed: chosen })
  return (
    <div className="clock-controls" role="group" aria-label={t(TEXT.controls)}>
      <Button
        variant="quiet"
        iconOnly
        icon={speed === 0 ? Play : Pause}
        label={speed === 0 ? TEXT.run : TEXT.pause}
        isDisabled={isExam && speed > 0}
        className={speed === 0 ? 'clock-paused' : undefined}
        onPress={() => runAt(speed === 0 ? lastSpeed : 0)}
      />
      {SPEEDS.map((choice) => (
        <Button
          key={choice}
          variant="quiet"
          small
          label={`×${choice}`}
          isPressed={speed === choice}
          onPress={() => runAt(choice)}
        />
      ))}
      <Button variant="quiet" icon={SkipForward} label={TEXT.next} onPress={() => request(skipMethod, {})} />
    </div>
  )
}

export function TopBar({ isPast }: { isPast: boolean }): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const isCopy = useShownCopy() !== null
  return (
    <header className="top-bar" data-mode={isCopy ? 'copy' : isLive ? (isPast ? 'past' : 'live') : 'rehearsal'}>
      <div className="brand">
        Parkiet{' '}
        <span className="mode">
          {t(isCopy ? COPY_MODE : isLive ? (isPast ? TEXT.livePast : COMMON.live) : COMMON.rehearsal)}
        </span>
      </div>
      <Clock />
      {!isLive && !isPast && <ClockControls />}
      <div className="venue-name">
        <Slot name="venue-name" props={{}} />
      </div>
      <Button variant="quiet" icon={Search} label={TEXT.find} shortcut="Ctrl K" onPress={openPalette} />
      <Manual />
      <PreferencesMenu />
      <Slot name="top-bar" props={{}} />
    </header>
  )
}
