import { CircleCheck, Download, Play } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Dialog,
  openDialog,
  request,
  saveFile,
  TextField,
  useAttempt,
  useT,
  weekdayName,
} from '#renderer/kit/index.ts'
import { drillFileMethod, type DrillCard, type DrillCatalogue } from '#shared/api/rehearsal.ts'
import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { LEVELS } from '#shared/rehearsal/world.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import { chosenEntrant } from '../training/index.ts'
import { useChosenVenue } from './chosen-venue.ts'
import { resultsOf, ScoreBars } from './progress.tsx'
import { startDrill } from './start.ts'
import { LEVEL_NAMES, WORDS } from './words.ts'
import './drills.css'

const TEXT = {
  own: m('Instructor’s', 'Od instruktora'),
  start: m('Start', 'Rozpocznij'),
  startNamed: m('Start: {title}', 'Rozpocznij: {title}'),
  options: m('Seed and file: {title}', 'Ziarno i plik: {title}'),
  drawn: m('An exam draws its own.', 'Egzamin losuje je sam.'),
  save: m('Save its file', 'Zapisz plik'),
  saveHint: m(
    'To write a drill of your own, save this one’s file, change it in a text editor, and add it under another name.',
    'Aby napisać własne ćwiczenie, zapisz plik tego ćwiczenia, zmień go w edytorze tekstu i dodaj pod inną nazwą.',
  ),
}

function DrillDialog({ drill: { id, title, summary } }: { drill: DrillCard }): ReactNode {
  const t = useT()
  const [seed, setSeed] = useState('')
  const { run, isPending, failure } = useAttempt()
  const { isExam } = chosenEntrant()
  const start = (): void => run(() => startDrill(id, seed.slice(0, 100)))
  const save = async (): Promise<unknown> => saveFile(await request(drillFileMethod, { drill: id }))
  const footer = (
    <>
      <Button icon={Download} label={TEXT.save} onPress={save} />
      <Button type="submit" variant="primary" icon={Play} label={TEXT.start} isPending={isPending} />
    </>
  )
  return (
    <Dialog title={title} size="small" onSubmit={start} footer={footer}>
      <p>{t(summary)}</p>
      <TextField
        label={DEBRIEF_WORDS.seed}
        hint={isExam ? TEXT.drawn : WORDS.seedHint}
        isDisabled={isExam}
        autoFocus
        value={seed}
        onChange={setSeed}
      />
      <p className="muted">{t(TEXT.saveHint)}</p>
      {failure}
    </Dialog>
  )
}

export const isPassed = ({ attempts }: DrillCatalogue, { id }: DrillCard): boolean =>
  resultsOf(attempts, id).some(({ grade }) => grade === 'passed')

function Card({ drill, catalogue }: { drill: DrillCard; catalogue: DrillCatalogue }): ReactNode {
  const t = useT()
  const { id, title, summary, startsAt, endsAt, isOwn } = drill
  const moment = (at: Instant): string => `${weekdayName(t.language, dateOf(at))} ${formatTime(at)}`
  // On another venue the drill finds its own day and hours.
  const isOnSample = useChosenVenue() === undefined
  const results = resultsOf(catalogue.attempts, id)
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
        {isPassed(catalogue, drill) ? (
          <Badge tone="success" icon={CircleCheck} label={GRADES.passed} />
        ) : (
          isOnSample && (
            <span className="unit">
              {moment(startsAt)}–{dateOf(endsAt) === dateOf(startsAt) ? formatTime(endsAt) : moment(endsAt)}
            </span>
          )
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

export function DrillCards({ catalogue }: { catalogue: DrillCatalogue }): ReactNode {
  const t = useT()
  return LEVELS.map((level) => (
    <section key={level} className="rehearsal-level">
      <h2 className="eyebrow">{t(LEVEL_NAMES[level - 1] ?? '')}</h2>
      <ul>
        {catalogue.drills
          .filter((drill) => drill.level === level)
          .map((drill) => (
            <Card key={drill.id} drill={drill} catalogue={catalogue} />
          ))}
      </ul>
    </section>
  ))
}
