import { Flag, Inbox, Lightbulb, Play, SkipForward, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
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
import { tellMode, TRAINING_WORDS } from '#shared/training/words.ts'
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
  howExam: m('How an exam works', 'Jak działa egzamin'),
  begin: m('Take the desk', 'Przejmij sesję'),
  resume: m('Back to the desk', 'Wróć do sesji'),
}

const HOW: [icon: LucideIcon, practice: Message, exam?: Message][] = [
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
    m(
      'Once it runs, the clock cannot be stopped, and closing Parkiet spoils the exam. You may speed it up, or jump with “Next event”.',
      'Uruchomionego zegara nie można zatrzymać, a zamknięcie Parkietu przerywa egzamin. Można go przyspieszyć albo użyć przycisku „Następne zdarzenie”.',
    ),
  ],
  [
    Lightbulb,
    m('If you are stuck, ask for a hint.', 'Gdy nie wiesz, co dalej, poproś o podpowiedź.'),
    m(
      'There are no hints or rewinds. The rules stay open to you.',
      'Nie ma podpowiedzi ani cofania. Z zasad możesz korzystać.',
    ),
  ],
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
  const { sitting, seed } = rehearsal
  return (
    <Page
      title={title}
      subtitle={WORDS.briefing}
      badge={sitting?.isExam && <Badge tone="accent" label={tellMode(sitting)} />}
      back={ROUTES.drills}
    >
      <Panel className="rehearsal-briefing">
        <Facts
          layout="strip"
          facts={[
            { label: COMMON.day, value: <Day date={dateOf(startsAt)} weekday /> },
            { label: TEXT.from, value: <Time at={startsAt} /> },
            { label: TEXT.to, value: <Time at={endsAt} /> },
            seed !== null && { label: DEBRIEF_WORDS.seed, value: seed },
            !!sitting?.trainee && { label: TRAINING_WORDS.trainee, value: sitting.trainee },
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
        <Panel title={sitting?.isExam ? TEXT.howExam : TEXT.how}>
          <ul className="rehearsal-points">
            {HOW.map(([Icon, words, inExam = words]) => (
              <li key={words.en}>
                <Icon />
                {t(sitting?.isExam ? inExam : words)}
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
