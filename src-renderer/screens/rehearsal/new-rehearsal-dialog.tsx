import type { ReactNode } from 'react'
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
import { startRehearsalMethod } from '#shared/api/rehearsal.ts'
import { DEBRIEF_WORDS } from '#shared/rehearsal/debrief.ts'
import type { Mood } from '#shared/rehearsal/moods.ts'
import { m } from '#shared/text/message.ts'
import { enterRehearsal } from './start.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('New rehearsal', 'Nowa próba'),
  intro: m(
    'Simulated members trade on both markets for as long as you like, and nothing goes wrong unless you inject it. The RPM has sessions on Tuesdays and Thursdays, and OTC days on Mondays and Wednesdays.',
    'Symulowani członkowie handlują na obu rynkach tak długo, jak zechcesz, a kłopoty zdarzają się tylko na Twoje życzenie. Na RPM sesje są we wtorki i czwartki, a dni transakcji pozasesyjnych w poniedziałki i środy.',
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

function NewRehearsalDialog(): ReactNode {
  const t = useT()
  const form = useForm<{ date?: string; time?: string; mood: Mood; seed: string }>({
    date: '2017-06-20',
    time: '10:50',
    mood: 'busy',
    seed: '',
  })
  async function start(): Promise<void> {
    const { date, time, mood, seed } = form.values
    if (!date || !time) return
    const venue = await request(startRehearsalMethod, { date, time, mood, seed: seed.slice(0, 100) })
    enterRehearsal(venue, routeTo('today'))
  }
  return (
    <RequestDialog title={TEXT.title} confirm={TEXT.start} work={start}>
      <p>{t(TEXT.intro)}</p>
      <Columns>
        <DateField label={TEXT.date} isRequired autoFocus {...form.field('date')} />
        <TimeField label={TEXT.time} isRequired {...form.field('time')} />
      </Columns>
      <RadioField label={TEXT.mood} layout="segments" options={MOOD_OPTIONS} {...form.field('mood')} />
      <TextField label={DEBRIEF_WORDS.seed} hint={WORDS.seedHint} {...form.field('seed')} />
    </RequestDialog>
  )
}

export const openNewRehearsal = (): void => openDialog(<NewRehearsalDialog />, 'new-rehearsal')
