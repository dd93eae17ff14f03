import { FilePlus, Plus } from 'lucide-react'
import { useCallback, useState, type ReactNode } from 'react'
import {
  base64Of,
  Button,
  Callout,
  ChooseFile,
  Loading,
  openDialog,
  Page,
  ProblemCallout,
  request,
  Tabs,
  toast,
  useAttempt,
  useFetched,
  useT,
} from '#renderer/kit/index.ts'
import { addDrillMethod, drillCatalogueMethod } from '#shared/api/rehearsal.ts'
import { drillIdOf, LARGEST_DRILL_BYTES } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { ReplayButton } from '../replay/index.ts'
import { Courses, Records, useEntrant } from '../training/index.ts'
import { DrillCards, isPassed } from './drill-cards.tsx'
import { openNewRehearsal } from './new-rehearsal-dialog.tsx'
import { attemptsBy, Progress } from './progress.tsx'
import { VenueChoice } from './venue-choice.tsx'
import { ReplaceDrillDialog } from './replace-drill.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  passed: m('{passed} of {all} drills passed', 'Zaliczone ćwiczenia: {passed} z {all}'),
  add: m('Add a drill…', 'Dodaj ćwiczenie…'),
  added: m(
    'The drill is added: a scripted chair has played it and passed.',
    'Ćwiczenie dodane: wzorcowy przewodniczący przeszedł je i zaliczył.',
  ),
  unread: m('A file in {folder} could not be read', 'Nie można odczytać pliku z folderu {folder}'),
}

export function DrillsPage(): ReactNode {
  const t = useT()
  const [added, setAdded] = useState(0)
  const adding = useAttempt()
  // oxlint-disable-next-line react/exhaustive-deps -- it asks again after each added drill
  const { data: catalogue, problem } = useFetched(useCallback(() => request(drillCatalogueMethod, {}), [added]))

  async function add(file: File): Promise<void> {
    // One byte too many is enough for the service to refuse it.
    const base64 = await base64Of(file.slice(0, LARGEST_DRILL_BYTES + 1))
    await request(addDrillMethod, { name: file.name.slice(-200), base64 })
    setAdded(added + 1)
    toast(TEXT.added)
  }

  async function offer(file: File): Promise<void> {
    const { drills } = await request(drillCatalogueMethod, {})
    const drill = drills.find(({ id }) => id === drillIdOf(file.name))
    if (drill) openDialog(<ReplaceDrillDialog file={file.name} drill={drill} add={() => add(file)} />)
    else await add(file)
  }

  const actions = (
    <>
      <ChooseFile
        icon={FilePlus}
        label={TEXT.add}
        accept={['.yaml', '.yml', '.json']}
        isPending={adding.isPending}
        onFile={(file) => adding.run(() => offer(file))}
      />
      <ReplayButton />
      <Button icon={Plus} label={WORDS.newRehearsal} onPress={openNewRehearsal} />
    </>
  )
  const { entrant, fields } = useEntrant()
  const own = catalogue && { ...catalogue, attempts: attemptsBy(catalogue.attempts, entrant.trainee) }
  const passed = own?.drills.filter((drill) => isPassed(own, drill)).length ?? 0
  return (
    <Page
      title={WORDS.title}
      subtitle={catalogue && sentence(TEXT.passed, { passed, all: catalogue.drills.length })}
      actions={actions}
    >
      {adding.failure ?? (problem && <ProblemCallout problem={problem} />)}
      {catalogue?.problems.map((unread, index) => (
        <Callout key={index} tone="warning" title={sentence(TEXT.unread, { folder: catalogue.folder })}>
          {t(unread)}
        </Callout>
      ))}
      {catalogue && own ? (
        <Tabs
          label={WORDS.title}
          param="tab"
          tabs={[
            {
              id: 'drills',
              label: WORDS.drills,
              content: (
                <>
                  {fields}
                  <VenueChoice />
                  <DrillCards catalogue={own} />
                </>
              ),
            },
            {
              id: 'progress',
              label: WORDS.progress,
              count: catalogue.attempts.length,
              content: <Progress attempts={catalogue.attempts} />,
            },
            { id: 'courses', label: WORDS.courses, content: <Courses drills={catalogue.drills} /> },
            { id: 'records', label: WORDS.records, content: <Records /> },
          ]}
        />
      ) : (
        !problem && <Loading />
      )}
    </Page>
  )
}
