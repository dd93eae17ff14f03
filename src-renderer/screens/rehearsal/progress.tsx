import { ChartNoAxesColumnIncreasing } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge, Button, DataTable, EmptyState, Panel, request, routeTo, Time, useT } from '#renderer/kit/index.ts'
import { reopenMethod, type Attempt } from '#shared/api/rehearsal.ts'
import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { personKey } from '#shared/training/standing.ts'
import { tellMode, TRAINING_WORDS } from '#shared/training/words.ts'
import { GRADE_TONES } from '../training/index.ts'
import { enterRehearsal } from './start.ts'
import { ROUTES, WORDS } from './words.ts'

const TEXT = {
  scores: m('Scores, oldest first: {scores}', 'Wyniki od najstarszego: {scores}'),
  begun: m('Begun', 'Rozpoczęto'),
  unfinished: m('Not finished', 'Nieukończone'),
  resume: m('Go on', 'Kontynuuj'),
  open: m('Open', 'Otwórz'),
  none: m('No attempts yet', 'Nie było jeszcze podejść'),
  noneHint: m(
    'Each drill and rehearsal is kept here, with its score, to go on with or to look back at.',
    'Tu zostaje każde ćwiczenie i każda próba wraz z wynikiem: można do nich wrócić.',
  ),
}
const MOST_BARS = 8

export const resultsOf = (attempts: readonly Attempt[], id: string): NonNullable<Attempt['result']>[] =>
  attempts.flatMap(({ drill, result }) => (drill === id && result ? [result] : []))

/** A name has its own attempts; without one, those that were played without one. */
export const attemptsBy = (attempts: readonly Attempt[], trainee: string | null | undefined): Attempt[] =>
  attempts.filter(({ sitting }) => personKey(sitting?.trainee ?? '') === personKey(trainee ?? ''))

/** One bar for each attempt, as tall as its score. */
export function ScoreBars({ results }: { results: ReturnType<typeof resultsOf> }): ReactNode {
  const t = useT()
  const shown = results.slice(-MOST_BARS)
  const label = t(TEXT.scores, { scores: shown.map(({ score }) => score).join(', ') })
  return (
    <span className="rehearsal-bars" role="img" aria-label={label} title={label}>
      {shown.map(({ score, grade }, index) => (
        <i key={index} className={`tone-${GRADE_TONES[grade]}`} style={{ height: `${Math.max(12, score)}%` }} />
      ))}
    </span>
  )
}

async function reopen({ file, drill, result }: Attempt): Promise<void> {
  enterRehearsal(
    await request(reopenMethod, { file }),
    result ? ROUTES.debrief : drill ? ROUTES.briefing : routeTo('today'),
  )
}

export function Progress({ attempts }: { attempts: readonly Attempt[] }): ReactNode {
  const t = useT()
  return (
    <Panel flush grow>
      <DataTable
        label={WORDS.progress}
        rows={attempts.toReversed()}
        rowKey={({ file }) => file}
        empty={<EmptyState icon={ChartNoAxesColumnIncreasing} title={TEXT.none} hint={TEXT.noneHint} />}
        columns={[
          { header: TEXT.begun, width: 140, cell: ({ begunAt }) => <Time at={begunAt - (begunAt % 60_000)} date /> },
          { header: TRAINING_WORDS.trainee, wrap: true, cell: ({ sitting }) => sitting?.trainee ?? '—' },
          {
            header: TRAINING_WORDS.drill,
            wrap: true,
            cell: ({ title, changes, sitting }) => (
              <>
                {t(title)} {sitting?.isExam && <Badge label={tellMode(sitting)} />}
                {changes.length > 0 && <div className="muted">{changes.map((change) => t(change)).join('; ')}</div>}
              </>
            ),
            sortBy: ({ title }) => t(title),
          },
          { header: DEBRIEF_WORDS.seed, wrap: true, cell: ({ seed }) => seed ?? '—' },
          {
            header: DEBRIEF_WORDS.verdict,
            cell: ({ drill, result }) =>
              result ? (
                <Badge tone={GRADE_TONES[result.grade]} label={GRADES[result.grade]} />
              ) : (
                drill && <span className="muted">{t(TEXT.unfinished)}</span>
              ),
          },
          { header: DEBRIEF_WORDS.score, align: 'right', cell: ({ result }) => result?.score ?? '—' },
          {
            header: TEXT.open,
            hideHeader: true,
            align: 'right',
            cell: (attempt) => (
              <Button
                small
                label={attempt.result ? DEBRIEF_WORDS.title : TEXT.resume}
                onPress={() => reopen(attempt)}
              />
            ),
          },
        ]}
      />
    </Panel>
  )
}
