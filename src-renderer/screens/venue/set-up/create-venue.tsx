import { useState, type ReactNode } from 'react'
import {
  CheckboxField,
  Columns,
  LOGIN,
  NewPasswordFields,
  NO_PASSWORD,
  Panel,
  passwordOf,
  request,
  Stack,
  switchVenue,
  TextField,
  useForm,
  useView,
} from '#renderer/kit/index.ts'
import { keepTicket } from '#renderer/stores/session.ts'
import { computerTimeView, setUpMethod } from '#shared/api/venues.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { ExchangeFields, NO_DETAILS } from '../exchange-fields.tsx'
import { NAME } from '../people/dialogs.tsx'
import { Step } from './frame.tsx'

const TEXT = {
  exchange: m(
    'A live venue has a file of its own, runs on the computer’s clock, and takes nothing from this rehearsal. These details go on its papers; only the name is needed now.',
    'Giełda rzeczywista ma własny plik, działa według zegara komputera i niczego nie przejmuje z tej próby. Poniższe dane trafią na jej dokumenty; na razie wystarczy nazwa.',
  ),
  administrator: m(
    'You will be its first administrator: you can chair a session, and let other people in.',
    'Zostaniesz jej pierwszym administratorem: możesz prowadzić sesję i nadawać dostęp innym.',
  ),
  time: m('It is now {now} in Warsaw', 'W Warszawie jest teraz {now}'),
  timeHint: m(
    'If it is not, mend the computer’s clock first: a live venue’s time can never be set back.',
    'Jeśli nie, najpierw popraw zegar komputera: czasu giełdy rzeczywistej nie da się cofnąć.',
  ),
  create: m('Create the live venue', 'Utwórz giełdę rzeczywistą'),
}

/** The steps before the venue exists. Nothing is written until the last of them. */
export function CreateVenue(): ReactNode {
  const [isNamed, setNamed] = useState(false)
  const exchange = useForm(NO_DETAILS)
  const form = useForm({ name: '', login: '', password: NO_PASSWORD, isOnTime: false })
  const now = useView(computerTimeView, {})

  async function create(): Promise<void> {
    const { name, login, password } = form.values
    const administrator = { name, login, password: passwordOf(password) }
    const ticket = await request(setUpMethod, { exchange: exchange.values, administrator })
    switchVenue(ticket.venue)
    keepTicket(ticket)
  }

  if (!isNamed) {
    return (
      <Step key="exchange" name="exchange" line={TEXT.exchange} onNext={() => setNamed(true)}>
        <Panel>
          <Stack className="venue-form">
            <ExchangeFields form={exchange} />
          </Stack>
        </Panel>
      </Step>
    )
  }
  return (
    <Step
      name="administrator"
      line={TEXT.administrator}
      next={TEXT.create}
      onNext={create}
      onBack={() => setNamed(false)}
    >
      <Panel>
        <Stack className="venue-form">
          <Columns>
            <TextField label={NAME} maxLength={200} isRequired autoFocus {...form.field('name')} />
            <TextField label={LOGIN} maxLength={64} isRequired {...form.field('login')} />
          </Columns>
          <NewPasswordFields {...form.field('password')} />
          {now !== undefined && (
            <CheckboxField
              label={sentence(TEXT.time, { now: { dateTime: now } })}
              hint={TEXT.timeHint}
              isRequired
              {...form.field('isOnTime')}
            />
          )}
        </Stack>
      </Panel>
    </Step>
  )
}
