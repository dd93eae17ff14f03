import { Flag, Inbox, Lightbulb, Play, SkipForward, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Columns,
  COMMON,
  Day,
  Facts,
  Loading,
  navigate,
  Page,
  Panel,
  request,
  routeTo,
  RuleLink,
  Time,
  useT,
} from '#renderer/kit/index.ts'
import { setSpeedMethod } from '#shared/api/core.ts'
import { DEBRIEF_WORDS } from '#shared/rehearsal/debrief.ts'
import { findRule } from '#shared/rules/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { NoWorld } from './no-world.tsx'
import { useRehearsal } from './use-rehearsal.ts'
import { ROUTES, WORDS } from './words.ts'
import './briefing.css'

const TEXT = {
  noDrill: m('No drill is running', 'Nie trwa żadne ćwiczenie'),
  from: m('You take over', 'Przejmujesz o'),
  to: m('It ends', 'Koniec o'),
  rules: m('Worth reading first', 'Warto najpierw przeczytać'),
  how: m('How a drill works', 'Jak działa ćwiczenie'),
  begin: m('Take the desk', 'Przejmij sesję'),
  resume: m('Back to the desk', 'Wróć do sesji'),
}

const HOW: [LucideIcon, Message][] = [
  [
    Inbox,
    m(
      'Calls, faxes and e-mails come to the inbox on the right. You make your own calls there too.',
      'Telefony, faksy i e-maile trafiają do skrzynki po prawej. Stamtąd też dzwonisz.',
    ),
  ],
  [
    SkipForward,
    m(
      'You may pause. “Next event” jumps ahead, and a fast clock slows down when a message comes.',
      'Możesz zatrzymać zegar. „Następne zdarzenie” przeskakuje naprzód, a szybki zegar zwalnia, gdy nadchodzi wiadomość.',
    ),
  ],
  [Lightbulb, m('If you are stuck, ask for a hint.', 'Gdy nie wiesz, co dalej, poproś o podpowiedź.')],
  [
    Flag,
    m(
      'To pass, do every duty in time and record nothing untrue. The debrief shows how you did.',
      'Aby zaliczyć, wykonaj każdy obowiązek w terminie i nie zapisz nieprawdy. Omówienie pokaże, jak Ci poszło.',
    ),
  ],
]

async function takeTheDesk(): Promise<void> {
  await request(setSpeedMethod, { speed: 1 })
  navigate(routeTo('today'))
}

export function BriefingPage(): ReactNode {
  const t = useT()
  const rehearsal = useRehearsal()
  if (rehearsal === undefined) return <Loading />
  if (!rehearsal?.briefing) return <NoWorld title={WORDS.briefing} says={TEXT.noDrill} />
  const { title, text, rules, startsAt, endsAt } = rehearsal.briefing
  return (
    <Page title={title} subtitle={WORDS.briefing} back={ROUTES.drills}>
      <Panel className="rehearsal-briefing">
        <Facts
          layout="strip"
          facts={[
            { label: COMMON.day, value: <Day date={dateOf(startsAt)} weekday /> },
            { label: TEXT.from, value: <Time at={startsAt} /> },
            { label: TEXT.to, value: <Time at={endsAt} /> },
            { label: DEBRIEF_WORDS.seed, value: rehearsal.seed },
          ]}
        />
        {t(text)
          .split(/\n+/)
          .map((paragraph, index) => (
            <p key={index} className="rehearsal-words">
              {paragraph}
            </p>
          ))}
        {!rehearsal.isOver && (
          <Button
            variant="primary"
            icon={Play}
            label={rehearsal.hasBegun ? TEXT.resume : TEXT.begin}
            onPress={takeTheDesk}
          />
        )}
      </Panel>
      <Columns>
        <Panel title={TEXT.how}>
          <ul className="rehearsal-points">
            {HOW.map(([Icon, words]) => (
              <li key={words.en}>
                <Icon />
                {t(words)}
              </li>
            ))}
          </ul>
        </Panel>
        {rules.length > 0 && (
          <Panel title={TEXT.rules}>
            <ul className="rehearsal-points rehearsal-rules">
              {rules.map((rule) => (
                <li key={rule}>
                  {t(findRule(rule)?.title ?? rule)}
                  <RuleLink rule={rule} />
                </li>
              ))}
            </ul>
          </Panel>
        )}
      </Columns>
    </Page>
  )
}
