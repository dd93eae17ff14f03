import { CircleCheck, Download, FilePlus, Play, Plus } from 'lucide-react'
import { useCallback, useState, type ReactNode } from 'react'
import {
  Badge,
  base64Of,
  Button,
  Callout,
  Dialog,
  Loading,
  openDialog,
  Page,
  ProblemCallout,
  problemOf,
  request,
  saveFile,
  Tabs,
  TextField,
  toast,
  toastProblem,
  useT,
  weekdayName,
} from '#renderer/kit/index.ts'
import { addDrillMethod, drillFileMethod, hangarMethod, type DrillCard, type Hangar } from '#shared/api/rehearsal.ts'
import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { LARGEST_DRILL_BYTES, LEVELS } from '#shared/rehearsal/world.ts'
import { formatTime } from '#shared/text/format.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import { ChooseFile } from '../import/file-drop.tsx'
import { startDrill, useFetched } from './actions.ts'
import { openNewRehearsal } from './new-rehearsal-dialog.tsx'
import { Progress, resultsOf, ScoreBars } from './progress.tsx'
import { LEVEL_NAMES, WORDS } from './words.ts'

const TEXT = {
  passed: m('{passed} of {all} drills passed', 'Zaliczone ćwiczenia: {passed} z {all}'),
  add: m('Add a drill…', 'Dodaj ćwiczenie…'),
  added: m(
    'The drill is added: a scripted chair has played it and passed.',
    'Ćwiczenie dodane: wzorcowy przewodniczący przeszedł je i zaliczył.',
  ),
  own: m('Instructor’s', 'Od instruktora'),
  start: m('Start', 'Rozpocznij'),
  startNamed: m('Start: {title}', 'Rozpocznij: {title}'),
  options: m('Seed and file: {title}', 'Ziarno i plik: {title}'),
  save: m('Save its file', 'Zapisz plik'),
  saveHint: m(
    'To write a drill of your own, save this one’s file, change it in a text editor, and add it under another name.',
    'Aby napisać własne ćwiczenie, zapisz plik tego ćwiczenia, zmień go w edytorze tekstu i dodaj pod inną nazwą.',
  ),
  unread: m('A file in {folder} could not be read', 'Nie można odczytać pliku z folderu {folder}'),
}

function DrillDialog({ drill: { id, title, summary } }: { drill: DrillCard }): ReactNode {
  const t = useT()
  const [seed, setSeed] = useState('')
  const [isBusy, setBusy] = useState(false)
  function start(): void {
    setBusy(true)
    void startDrill(id, seed.slice(0, 100))
      .catch(toastProblem)
      .finally(() => setBusy(false))
  }
  const save = async (): Promise<unknown> => saveFile(await request(drillFileMethod, { drill: id }))
  const footer = (
    <>
      <Button icon={Download} label={TEXT.save} onPress={save} />
      <Button type="submit" variant="primary" icon={Play} label={TEXT.start} isPending={isBusy} />
    </>
  )
  return (
    <Dialog title={title} size="small" onSubmit={start} footer={footer}>
      <p>{t(summary)}</p>
      <TextField label={DEBRIEF_WORDS.seed} hint={WORDS.seedHint} autoFocus value={seed} onChange={setSeed} />
      <p className="muted">{t(TEXT.saveHint)}</p>
    </Dialog>
  )
}

const isPassed = ({ attempts }: Hangar, { id }: DrillCard): boolean =>
  resultsOf(attempts, id).some(({ grade }) => grade === 'passed')

function Card({ drill, hangar }: { drill: DrillCard; hangar: Hangar }): ReactNode {
  const t = useT()
  const { id, title, summary, startsAt, endsAt, isOwn } = drill
  const moment = (at: Instant): string => `${weekdayName(t.language, dateOf(at))} ${formatTime(at)}`
  const results = resultsOf(hangar.attempts, id)
  return (
    <li className="rehearsal-card">
      <h3>
        <button
          type="button"
          title={t(TEXT.options, { title })}
          onClick={() => openDialog(<DrillDialog drill={drill} />)}
        >
          {t(title)}
        </button>
      </h3>
      <p className="muted">{t(summary)}</p>
      <div className="rehearsal-card-foot">
        {isPassed(hangar, drill) ? (
          <Badge tone="success" icon={CircleCheck} label={GRADES.passed} />
        ) : (
          <span className="unit">
            {moment(startsAt)}–{dateOf(endsAt) === dateOf(startsAt) ? formatTime(endsAt) : moment(endsAt)}
          </span>
        )}
        {isOwn && <Badge label={TEXT.own} />}
        {results.length > 0 && <ScoreBars results={results} />}
        <Button
          small
          icon={Play}
          label={TEXT.start}
          aria-label={t(TEXT.startNamed, { title })}
          onPress={() => startDrill(id)}
        />
      </div>
    </li>
  )
}

function Cards({ hangar }: { hangar: Hangar }): ReactNode {
  const t = useT()
  return LEVELS.map((level) => (
    <section key={level} className="rehearsal-level">
      <h2 className="eyebrow">{t(LEVEL_NAMES[level - 1] ?? '')}</h2>
      <ul>
        {hangar.drills
          .filter((drill) => drill.level === level)
          .map((drill) => (
            <Card key={drill.id} drill={drill} hangar={hangar} />
          ))}
      </ul>
    </section>
  ))
}

export function DrillsPage(): ReactNode {
  const t = useT()
  const [added, setAdded] = useState(0)
  const [refused, setRefused] = useState<Sentence | null>(null)
  const [isAdding, setAdding] = useState(false)
  // oxlint-disable-next-line react/exhaustive-deps -- it asks again after each added drill
  const { data: hangar, problem } = useFetched(useCallback(() => request(hangarMethod, {}), [added]))

  async function add(file: File): Promise<void> {
    setAdding(true)
    setRefused(null)
    try {
      // One byte too many is enough for the service to refuse it.
      const base64 = await base64Of(file.slice(0, LARGEST_DRILL_BYTES + 1))
      await request(addDrillMethod, { name: file.name.slice(-200), base64 })
      setAdded(added + 1)
      toast(TEXT.added)
    } catch (error) {
      setRefused(problemOf(error))
    }
    setAdding(false)
  }

  const actions = (
    <>
      <ChooseFile
        icon={FilePlus}
        label={TEXT.add}
        accept={['.yaml', '.yml', '.json']}
        isPending={isAdding}
        onFile={(file) => void add(file)}
      />
      <Button icon={Plus} label={WORDS.newRehearsal} onPress={openNewRehearsal} />
    </>
  )
  const passed = hangar?.drills.filter((drill) => isPassed(hangar, drill)).length ?? 0
  const shownProblem = refused ?? problem
  return (
    <Page
      title={WORDS.title}
      subtitle={hangar && sentence(TEXT.passed, { passed, all: hangar.drills.length })}
      actions={actions}
    >
      {shownProblem && <ProblemCallout problem={shownProblem} />}
      {hangar?.problems.map((unread, index) => (
        <Callout key={index} tone="warning" title={sentence(TEXT.unread, { folder: hangar.folder })}>
          {t(unread)}
        </Callout>
      ))}
      {hangar ? (
        <Tabs
          label={WORDS.title}
          param="tab"
          tabs={[
            { id: 'drills', label: WORDS.drills, content: <Cards hangar={hangar} /> },
            {
              id: 'progress',
              label: WORDS.progress,
              count: hangar.attempts.length,
              content: <Progress attempts={hangar.attempts} />,
            },
          ]}
        />
      ) : (
        !problem && <Loading />
      )}
    </Page>
  )
}
