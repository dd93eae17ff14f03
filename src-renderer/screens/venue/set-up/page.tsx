import { RadioTower } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  EmptyState,
  navigate,
  Page,
  Panel,
  routeTo,
  setQuery,
  Stack,
  toast,
  useIsLive,
  useView,
} from '#renderer/kit/index.ts'
import { backupsView, type BackupPlan } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { BackupFields, usePlanForm } from '../../backups/index.ts'
import { TerminalServerTab } from '../../terminals/index.ts'
import { People } from '../people/people.tsx'
import { goTo, useLiveVenue, useVenues, WORDS } from '../venues.ts'
import { CreateVenue } from './create-venue.tsx'
import { Step, TITLE, type StepName } from './frame.tsx'
import { InstrumentsStep, type Ticked } from './instruments.tsx'
import { MembersStep } from './members.tsx'
import { Missing } from './missing.tsx'
import { RulesStep } from './rules.tsx'

const TEXT = {
  exists: m('This computer has a live venue already', 'Ten komputer ma już giełdę rzeczywistą'),
  people: m(
    'Add the chairpersons and the brokers, and switch on the member terminal, at which brokers trade. A second administrator is the easiest way back in after a lost password.',
    'Dodaj przewodniczących sesji oraz maklerów i włącz terminal członków, w którym maklerzy składają zlecenia. Drugi administrator to najprostszy sposób na odzyskanie dostępu po utracie hasła.',
  ),
  copies: m(
    'The venue’s whole record is one file. Say where its copies go, so that a lost disk does not take it.',
    'Wszystkie zapisy giełdy są w jednym pliku. Wskaż miejsce na jego kopie, aby awaria dysku ich nie zniszczyła.',
  ),
  finish: m('Finish', 'Zakończ'),
  ready: m('The venue is set up.', 'Giełda jest gotowa.'),
}

const toStep = (step: StepName) => (): void => setQuery({ step })

function CopiesStep({ before, ticked }: { before: BackupPlan; ticked: Ticked }): ReactNode {
  const form = usePlanForm(before)
  async function finish(): Promise<void> {
    if (!(await form.save())) return
    navigate(routeTo('today'))
    toast(TEXT.ready)
  }
  return (
    <Step name="copies" line={TEXT.copies} next={TEXT.finish} onNext={finish} onBack={toStep('people')}>
      <Panel>
        <Stack className="venue-form">
          <BackupFields form={form} />
        </Stack>
      </Panel>
      <Missing ticked={ticked} />
    </Step>
  )
}

/** The steps after the venue exists. Each is saved at once, so the set-up can be left and resumed. */
function ConfigureVenue({ step }: { step: string | undefined }): ReactNode {
  const backups = useView(backupsView, {})
  const [ticked, setTicked] = useState<Ticked>({})
  if (step === 'members') return <MembersStep onDone={toStep('people')} onBack={toStep('instruments')} />
  if (step === 'copies') return backups && <CopiesStep before={backups.plan} ticked={ticked} />
  if (step === 'instruments')
    return <InstrumentsStep ticked={ticked} onTick={setTicked} onDone={toStep('members')} onBack={toStep('rules')} />
  if (step !== 'people') return <RulesStep onDone={toStep('instruments')} />
  return (
    <Step name="people" line={TEXT.people} onNext={toStep('copies')} onBack={toStep('members')}>
      <People />
      <TerminalServerTab />
    </Step>
  )
}

export function SetUpPage({ step }: { step: string | undefined }): ReactNode {
  const venues = useVenues()
  const live = useLiveVenue()
  if (useIsLive()) return <ConfigureVenue step={step} />
  if (!venues) return null
  if (venues.canSetUp) return <CreateVenue />
  return (
    <Page title={TITLE}>
      <EmptyState icon={RadioTower} title={TEXT.exists}>
        {live && <Button label={WORDS.toLive} onPress={() => goTo(live.id)} />}
      </EmptyState>
    </Page>
  )
}
