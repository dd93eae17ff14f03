import './first-steps.css'
import { Footprints, GraduationCap, RadioTower, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  Columns,
  navigate,
  Panel,
  routeTo,
  useIsLive,
  useIsWritable,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { rehearsalView } from '#shared/api/rehearsal.ts'
import { m } from '#shared/text/message.ts'
import { SET_UP, useVenues } from '../venue/index.ts'
import { startGuide } from './guide-state.ts'
import { WORDS } from './words.ts'

const KEY = 'parkiet.welcomed'

const TEXT = {
  title: m('Welcome to Parkiet', 'Witamy w Parkiecie'),
  note: m(
    'This is a rehearsal, so nothing can go wrong. F1 opens the manual.',
    'To próba, więc niczego nie zepsujesz. F1 otwiera podręcznik.',
  ),
  dismiss: m('Look around by myself', 'Rozejrzę się samodzielnie'),
}

const WAYS = [
  {
    label: WORDS.guide,
    icon: Footprints,
    line: m(
      'Five minutes on the real screens: stop trading, tell the market, and resume.',
      'Pięć minut na prawdziwych ekranach: wstrzymaj obrót, powiadom rynek i wznów.',
    ),
    begin: startGuide,
  },
  {
    label: WORDS.drill,
    icon: GraduationCap,
    line: m(
      'Something goes wrong, you deal with it, and a debrief says how you did.',
      'Coś idzie nie tak, Ty reagujesz, a omówienie pokazuje, jak Ci poszło.',
    ),
    begin: () => navigate(routeTo('rehearsal')),
  },
  {
    label: WORDS.setUp,
    icon: RadioTower,
    line: m(
      'The real exchange, with its own rules, instruments, members and people.',
      'Giełda rzeczywista, z własnymi zasadami, instrumentami, członkami i obsadą.',
    ),
    begin: () => navigate(SET_UP),
  },
]

function Ways({ onChosen }: { onChosen: () => void }): ReactNode {
  const t = useT()
  const rehearsal = useView(rehearsalView, {})
  const canSetUp = useVenues()?.canSetUp
  // Any rehearsal but the first was started by somebody who already knows the way.
  if (!canSetUp || !rehearsal || rehearsal.sitting || rehearsal.briefing) return null
  return (
    <Panel
      className="first-steps-welcome"
      title={TEXT.title}
      note={TEXT.note}
      actions={<Button small iconOnly variant="quiet" icon={X} label={TEXT.dismiss} onPress={onChosen} />}
    >
      <Columns>
        {WAYS.map(({ label, icon, line, begin }, index) => (
          <div key={label.en} className="first-steps-way">
            <Button
              variant={index === 0 ? 'primary' : 'plain'}
              icon={icon}
              label={label}
              onPress={() => Promise.resolve(begin()).then(onChosen)}
            />
            <p className="muted">{t(line)}</p>
          </div>
        ))}
      </Columns>
    </Panel>
  )
}

/** Three ways to begin, on Today, until one is taken or the panel is closed. It holds nothing up, F9 least of all. */
export function Welcome(): ReactNode {
  const [isOver, setOver] = useState(() => localStorage.getItem(KEY) !== null)
  const isLive = useIsLive()
  const isWritable = useIsWritable()
  function end(): void {
    localStorage.setItem(KEY, 'yes')
    setOver(true)
  }
  return !isOver && !isLive && isWritable && <Ways onChosen={end} />
}
