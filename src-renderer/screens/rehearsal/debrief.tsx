import { Dices, Flag, RotateCcw } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import {
  Button,
  Callout,
  COMMON,
  DataTable,
  EmptyState,
  Facts,
  Loading,
  Page,
  Panel,
  ProblemCallout,
  request,
  RuleLink,
  Time,
  useFetched,
  useT,
} from '#renderer/kit/index.ts'
import { debriefMethod, drillCatalogueMethod, type Attempt, type DrillCatalogue } from '#shared/api/rehearsal.ts'
import { sittingMethod, type OwnSitting } from '#shared/api/training.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import {
  DEBRIEF_WORDS as WORDS,
  GRADES,
  isGraded,
  TIMELINE_KINDS,
  VERDICTS,
  type Debrief,
} from '#shared/rehearsal/debrief.ts'
import { lessonsOf } from '#shared/rehearsal/lessons.ts'
import { joined } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { PaperButton } from '../papers/index.ts'
import { CertificateButton, GRADE_TONES, SittingFacts } from '../training/index.ts'
import { FINISH, openFinish } from './finish-dialog.tsx'
import { Marks, RewindButton } from './marks.tsx'
import { NoWorld } from './no-world.tsx'
import { attemptsBy, resultsOf, ScoreBars } from './progress.tsx'
import { startDrill } from './start.ts'
import { useRehearsal } from './use-rehearsal.ts'
import { ROUTES } from './words.ts'
import './debrief.css'

const TEXT = {
  running: m('The drill is still running', 'Ćwiczenie jeszcze trwa'),
  runningHint: m('Its debrief would give the answers away.', 'Omówienie zdradziłoby rozwiązanie.'),
  again: m('Same day again', 'Jeszcze raz ten dzień'),
  another: m('Another day', 'Inny dzień'),
  attempts: m('Your attempts', 'Twoje podejścia'),
  what: m('What happened', 'Co się stało'),
  nothing: m('Nothing has happened yet.', 'Nic się jeszcze nie wydarzyło.'),
}

function Score({ debrief: { drill, result, seed }, attempts }: { debrief: Debrief; attempts: Attempt[] }): ReactNode {
  const t = useT()
  if (!isGraded({ drill, result })) return null
  const results = drill ? resultsOf(attempts, drill.id) : []
  return (
    <section className={`rehearsal-score tone-${GRADE_TONES[result.grade]}`} aria-label={t(WORDS.score)}>
      <p
        className="rehearsal-dial"
        style={{ backgroundImage: `conic-gradient(var(--tone) ${result.score}%, var(--line) 0)` }}
      >
        <span>{result.score}</span>
      </p>
      <h2>{t(GRADES[result.grade])}</h2>
      <Facts
        layout="strip"
        facts={[
          { label: VERDICTS['on-time'], value: result.onTime },
          { label: VERDICTS.late, value: result.late },
          { label: VERDICTS.missed, value: result.missed },
          { label: WORDS.mistakes, value: result.mistakes },
          { label: WORDS.seed, value: seed },
          results.length > 1 && { label: TEXT.attempts, value: <ScoreBars results={results} /> },
        ]}
      />
    </section>
  )
}

function Lessons({ debrief }: { debrief: Debrief }): ReactNode {
  const t = useT()
  const lessons = lessonsOf(debrief)
  if (lessons.length === 0) return null
  return (
    <Panel title={WORDS.lessons} className="rehearsal-lessons">
      {lessons.map(({ at, title, slips, isOnlyLate, advice, rule, rulebook, basis }, index) => (
        <Callout
          key={index}
          tone={isOnlyLate ? 'warning' : 'danger'}
          title={joined(slips, '\n')}
          actions={<RewindButton debrief={debrief} at={at} title={title} />}
        >
          {t(advice)} <RuleLink rule={rule} rulebook={rulebook} basis={basis} />
        </Callout>
      ))}
    </Panel>
  )
}

interface ReportProps {
  debrief: Debrief
  catalogue: DrillCatalogue
  own: OwnSitting
}

function Report({ debrief, catalogue, own }: ReportProps): ReactNode {
  const t = useT()
  const { drill, seed, refusals, timeline } = debrief
  const trainee = own.sitting?.trainee ?? undefined
  const isExam = own.sitting?.isExam
  // A replay has a briefing, but is no drill that can be started by its id.
  const again = catalogue.drills.find(({ id }) => id === drill?.id)
  const on = { source: 'again' } as const
  const actions = (
    <>
      <PaperButton paper="debrief" label="PDF" />
      {again && (
        <Button icon={RotateCcw} label={TEXT.again} onPress={() => startDrill(again.id, seed, { trainee, on })} />
      )}
      {again && (
        <Button
          icon={Dices}
          label={TEXT.another}
          onPress={() => startDrill(again.id, undefined, { trainee, isExam, on })}
        />
      )}
      {own.record && <CertificateButton record={own.record} />}
    </>
  )
  const time = { header: COMMON.time, width: 90, cell: ({ at }: { at: number }) => <Time at={at} seconds /> }
  return (
    <Page title={WORDS.title} subtitle={drill?.title ?? WORDS.free} back={ROUTES.drills} actions={actions}>
      <Score debrief={debrief} attempts={attemptsBy(catalogue.attempts, trainee)} />
      <Panel>
        <SittingFacts sitting={own.sitting} rules={own.rules} />
      </Panel>
      <Lessons debrief={debrief} />
      <Panel title={WORDS.duties} flush>
        <Marks debrief={debrief} />
      </Panel>
      <p className="muted">{t(WORDS.standard)}</p>
      {refusals.length > 0 && (
        <Panel title={WORDS.refusals} flush>
          <DataTable
            label={WORDS.refusals}
            rows={[...refusals.entries()].map(([index, refused]) => ({ index, ...refused }))}
            rowKey={({ index }) => index}
            empty={null}
            columns={[
              time,
              {
                header: TEXT.what,
                wrap: true,
                cell: ({ command, refusal }) => (
                  <>
                    <strong>{t(command)}.</strong> {t(tellRefusal(refusal))}{' '}
                    <RuleLink rule={refusal.rule} rulebook={refusal.rulebook} />
                  </>
                ),
              },
            ]}
          />
        </Panel>
      )}
      <Panel title={WORDS.timeline} flush>
        <DataTable
          label={WORDS.timeline}
          rows={[...timeline.entries()].map(([index, moment]) => ({ index, ...moment }))}
          rowKey={({ index }) => index}
          empty={<EmptyState title={TEXT.nothing} />}
          columns={[
            time,
            {
              header: COMMON.kind,
              width: 130,
              cell: ({ kind }) => <span className="muted">{t(TIMELINE_KINDS[kind])}</span>,
            },
            { header: TEXT.what, wrap: true, cell: ({ text }) => t(text) },
          ]}
        />
      </Panel>
    </Page>
  )
}

function FetchedReport(): ReactNode {
  const { data, problem } = useFetched(
    useCallback(
      async () => ({
        debrief: await request(debriefMethod, {}),
        catalogue: await request(drillCatalogueMethod, {}),
        own: await request(sittingMethod, {}),
      }),
      [],
    ),
  )
  if (problem) return <ProblemCallout problem={problem} />
  return data?.debrief && data.own ? (
    <Report debrief={data.debrief} catalogue={data.catalogue} own={data.own} />
  ) : (
    <Loading />
  )
}

export function DebriefPage(): ReactNode {
  const rehearsal = useRehearsal()
  if (rehearsal === undefined) return <Loading />
  if (!rehearsal) return <NoWorld title={WORDS.title} />
  if (!rehearsal.briefing || rehearsal.isOver) return <FetchedReport />
  return (
    <Page title={WORDS.title} subtitle={rehearsal.briefing.title} back={ROUTES.drills}>
      <EmptyState icon={Flag} title={TEXT.running} hint={TEXT.runningHint}>
        <Button label={FINISH} onPress={openFinish} />
      </EmptyState>
    </Page>
  )
}
