import { useState, type ReactNode } from 'react'
import {
  Columns,
  DateField,
  openDialog,
  RadioField,
  request,
  RequestDialog,
  routeTo,
  TextField,
  TimeField,
  useForm,
  useT,
} from '#renderer/kit/index.ts'
import { rulesOn, UNAMENDED_RULES } from '#shared/amendments/in-force.ts'
import { foundingAmendments, ruleChangeOf } from '#shared/amendments/transfer.ts'
import type { VenueOffer } from '#shared/api/rehearsal-venue.ts'
import { startRehearsalMethod } from '#shared/api/rehearsal.ts'
import { DEBRIEF_WORDS } from '#shared/rehearsal/debrief.ts'
import type { Mood } from '#shared/rehearsal/moods.ts'
import { withFigures } from '#shared/rules/figures.ts'
import { formatTimeOfDay } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { AmendmentsFileField, type ChosenAmendments } from '../rules/index.ts'
import { chosenEntrant } from '../training/index.ts'
import { chosenVenue, useVenueOffers } from './chosen-venue.ts'
import { enterRehearsal } from './start.ts'
import { VenueChoice } from './venue-choice.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('New rehearsal', 'Nowa próba'),
  intro: m(
    'Simulated members trade on both markets for as long as you like, and nothing goes wrong unless you inject it. The RPM has sessions {rpmSessionDays}, and OTC days {otcDays}{amended}.',
    'Symulowani członkowie handlują na obu rynkach tak długo, jak zechcesz, a kłopoty zdarzają się tylko na Twoje życzenie. Na RPM sesje są {rpmSessionDays}, a dni transakcji pozasesyjnych {otcDays}{amended}.',
  ),
  date: m('First day', 'Pierwszy dzień'),
  time: m('You take over at', 'Przejmujesz sesję o'),
  mood: m('The market', 'Nastrój rynku'),
  start: m('Start', 'Rozpocznij'),
}

const MOOD_OPTIONS = [
  { value: 'calm', label: m('Calm', 'Spokojny') },
  { value: 'busy', label: m('Busy', 'Ożywiony') },
  { value: 'volatile', label: m('Volatile', 'Rozchwiany') },
  { value: 'mixed', label: m('Each day another', 'Co dzień inny') },
] as const

const SAMPLE_SESSION: VenueOffer['nextSession'] = { date: '2017-06-20', start: UNAMENDED_RULES.oze.sessionStart.value }
const BEFORE_SESSION = 10 * MINUTE

function NewRehearsalDialog(): ReactNode {
  const t = useT()
  const { chosen } = useVenueOffers()
  const session = chosen?.isReady ? chosen.nextSession : SAMPLE_SESSION
  const form = useForm<{ mood: Mood; seed: string }>({ mood: 'busy', seed: '' })
  // What has not been typed follows the venue that is chosen.
  const [typed, setTyped] = useState<{ date?: string; time?: string }>({})
  const { date, time } = {
    date: session.date,
    time: formatTimeOfDay(Math.max(0, session.start - BEFORE_SESSION)),
    ...typed,
  }
  const [file, setFile] = useState<ChosenAmendments | null>(null)
  const amendments = file && !chosen ? foundingAmendments(file.commands, date ?? session.date) : []
  const rules = rulesOn(chosen?.amendments ?? amendments.map(ruleChangeOf), date ?? session.date)
  async function start(): Promise<void> {
    const { mood, seed } = form.values
    if (!date || !time) return
    const venue = await request(startRehearsalMethod, {
      date,
      time,
      mood,
      seed: seed.slice(0, 100),
      on: chosenVenue(),
      amendments,
      trainee: chosenEntrant().trainee,
    })
    enterRehearsal(venue, routeTo('today'))
  }
  return (
    <RequestDialog title={TEXT.title} confirm={TEXT.start} work={start}>
      <VenueChoice />
      <p>{t(withFigures(TEXT.intro, rules))}</p>
      {!chosen && <AmendmentsFileField value={file} onChange={setFile} />}
      <Columns>
        <DateField
          label={TEXT.date}
          isRequired
          autoFocus
          value={date}
          onChange={(next) => setTyped({ ...typed, date: next })}
        />
        <TimeField label={TEXT.time} isRequired value={time} onChange={(next) => setTyped({ ...typed, time: next })} />
      </Columns>
      <RadioField label={TEXT.mood} layout="segments" options={MOOD_OPTIONS} {...form.field('mood')} />
      <TextField label={DEBRIEF_WORDS.seed} hint={WORDS.seedHint} {...form.field('seed')} />
    </RequestDialog>
  )
}

export const openNewRehearsal = (): void => openDialog(<NewRehearsalDialog />, 'new-rehearsal')
