import { Play } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import {
  Button,
  CheckboxField,
  Columns,
  DateField,
  Form,
  Loading,
  navigate,
  Page,
  Panel,
  ProblemCallout,
  RadioField,
  request,
  routeTo,
  Row,
  Stack,
  switchVenue,
  TimeField,
  useAttempt,
  useFetched,
  useForm,
  useT,
  useCurrentVenue,
} from '#renderer/kit/index.ts'
import { JobProgress, useJob } from '#renderer/screens/papers/index.ts'
import { NO_TERMS, type TermsDraft } from '#renderer/screens/rules/index.ts'
import { useEntrant } from '#renderer/screens/training/index.ts'
import { replayChoicesMethod, startReplayMethod, type ReplayChoices } from '#shared/api/replay.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import { Incidents, type ChosenIncident } from './incidents.tsx'
import { LogPanel } from './log-panel.tsx'
import { amendmentsIn, TriedRules } from './tried-rules.tsx'
import { allOf, Unknowns, type Additions } from './unknowns.tsx'
import { asSent, useLog } from './use-log.ts'
import { ROUTES } from './words.ts'

const TEXT = {
  title: m('Replay a day', 'Odtwarzanie dnia'),
  subtitle: m('In a new rehearsal; this venue is not changed', 'W nowej próbie; ta giełda się nie zmienia'),
  orders: m('The orders', 'Zlecenia'),
  source: m('Take them from', 'Skąd je wziąć'),
  journal: m('This venue’s journal', 'Z dziennika tej giełdy'),
  log: m('An order log', 'Z pliku ze zleceniami'),
  from: m('First day', 'Pierwszy dzień'),
  to: m('Last day', 'Ostatni dzień'),
  span: m('The record runs from {from} to {to}.', 'Zapis obejmuje dni od {from} do {to}.'),
  invent: m('Invent the names, and leave out free text and scans', 'Zastąp nazwy zmyślonymi oraz pomiń opisy i skany'),
  inventHint: m(
    'With the real names, it opens only for staff signed in to the live venue.',
    'Z prawdziwymi nazwami otworzą ją tylko pracownicy zalogowani do giełdy rzeczywistej.',
  ),
  withJournal: m('Take all else from this venue’s journal', 'Resztę weź z dziennika tej giełdy'),
  withJournalHint: m(
    'The opening book, the clearing house’s figures, OTC deals and the chair’s decisions. Otherwise the books start empty, and everybody has cover.',
    'Zlecenia z poprzednich dni, dane z Izby, transakcje pozasesyjne i decyzje przewodniczącego. Bez tego tabele są na początku puste, a każdy ma pokrycie.',
  ),
  noLog: m(
    'Choose a file with at least one order that can be read.',
    'Wybierz plik z co najmniej jednym czytelnym zleceniem.',
  ),
  play: m('The replay', 'Powtórka'),
  purpose: m('What for', 'W jakim celu'),
  train: m('Take the desk', 'Poprowadzić sesję'),
  trainHint: m(
    'The orders arrive on the clock, and the decisions are yours.',
    'Zlecenia napływają według zegara, a decyzje należą do Ciebie.',
  ),
  compare: m('Ask “What if?”', 'Sprawdzić, co by było, gdyby'),
  compareHint: m(
    'The days are played to their end, and compared with what was.',
    'Dni zostaną rozegrane do końca i porównane z tym, co było.',
  ),
  takeOver: m('You take over at', 'Przejmujesz sesję o'),
  handBack: m('You finish at', 'Kończysz o'),
  onLastDay: m('On the last day.', 'W ostatnim dniu.'),
  start: m('Start', 'Rozpocznij'),
  working: m('Preparing the replay', 'Przygotowanie powtórki'),
}

interface Values {
  source: 'journal' | 'log'
  from?: IsoDate
  to?: IsoDate
  inventNames: boolean
  withJournal: boolean
  additions: Additions
  purpose: 'train' | 'compare'
  takeOver?: string
  handBack?: string
  incidents: ChosenIncident[]
  terms: TermsDraft
}

function StartForm({ choices }: { choices: ReplayChoices }): ReactNode {
  const t = useT()
  const form = useForm<Values>({
    source: 'journal',
    from: choices.latest,
    to: choices.latest,
    inventNames: true,
    withJournal: false,
    additions: { members: [], instruments: [] },
    purpose: 'train',
    incidents: [],
    terms: NO_TERMS,
  })
  const { source, from, to, inventNames, withJournal, additions, purpose, takeOver, handBack, incidents, terms } =
    form.values
  const log = useLog((summary) =>
    form.set({
      ...(summary.span && { from: dateOf(summary.span.from), to: dateOf(summary.span.to) }),
      withJournal: summary.journal === 'own-export',
      additions: allOf(summary),
    }),
  )
  const { entrant, fields: entrantFields } = useEntrant()
  const job = useJob()
  const { run, isPending, failure } = useAttempt()
  const isLog = source === 'log'

  async function start(): Promise<void> {
    if (isLog && !log.summary?.span) throw new Problem(TEXT.noLog)
    if (!from || !to) return
    const instruments = additions.instruments.flatMap(({ isAdded, ...listing }) => (isAdded ? [listing] : []))
    const orders = isLog
      ? { log: { files: asSent(log.files), withJournal, members: additions.members, instruments } }
      : { inventNames }
    const training = purpose === 'train' && {
      ...entrant,
      desk: { from: `${from}T${takeOver}`, to: `${to}T${handBack}` },
      incidents: incidents.map(({ what = '', date, time }) => ({ what, at: `${from === to ? to : date}T${time}` })),
    }
    const venue = await job.run((id) =>
      request(startReplayMethod, { job: id, from, to, amendments: amendmentsIn(terms), ...orders, ...training }),
    )
    if (venue === null) return
    switchVenue(venue)
    navigate(training ? routeTo(['rehearsal', 'briefing']) : ROUTES.whatIf)
  }

  const onLastDay = from === to ? undefined : TEXT.onLastDay
  return (
    <Form className="stack" onSubmit={() => run(start)}>
      <Panel title={TEXT.orders}>
        <Stack>
          <Columns template="auto 150px 150px 1fr">
            <RadioField
              label={TEXT.source}
              layout="segments"
              options={[
                { value: 'journal', label: TEXT.journal },
                { value: 'log', label: TEXT.log },
              ]}
              {...form.field('source')}
            />
            {(!isLog || log.summary?.span) && (
              <>
                <DateField
                  label={TEXT.from}
                  isRequired
                  value={from}
                  onChange={(date) =>
                    form.set({ from: date, ...(date && (from === to || date > (to ?? '')) && { to: date }) })
                  }
                />
                <DateField label={TEXT.to} isRequired {...form.field('to')} />
              </>
            )}
          </Columns>
          {isLog ? (
            <>
              <LogPanel log={log} />
              {log.summary && log.summary.journal !== 'none' && (
                <CheckboxField label={TEXT.withJournal} hint={TEXT.withJournalHint} {...form.field('withJournal')} />
              )}
              {log.summary && <Unknowns summary={log.summary} {...form.field('additions')} />}
            </>
          ) : (
            <>
              <p className="muted">{t(TEXT.span, { from: { date: choices.from }, to: { date: choices.to } })}</p>
              {choices.hasRealNames && (
                <CheckboxField label={TEXT.invent} hint={TEXT.inventHint} {...form.field('inventNames')} />
              )}
            </>
          )}
        </Stack>
      </Panel>
      <Panel title={TEXT.play}>
        <Columns>
          <Stack>
            <RadioField
              label={TEXT.purpose}
              options={[
                { value: 'train', label: TEXT.train, hint: TEXT.trainHint },
                { value: 'compare', label: TEXT.compare, hint: TEXT.compareHint },
              ]}
              {...form.field('purpose')}
            />
            {purpose === 'train' && entrantFields}
          </Stack>
          <Stack>
            {purpose === 'train' && (
              <>
                <Columns>
                  <TimeField label={TEXT.takeOver} isRequired {...form.field('takeOver')} />
                  <TimeField label={TEXT.handBack} hint={onLastDay} isRequired {...form.field('handBack')} />
                </Columns>
                <Incidents choices={choices.incidents} asksDay={from !== to} {...form.field('incidents')} />
              </>
            )}
            <TriedRules date={from ?? choices.latest} {...form.field('terms')} />
          </Stack>
        </Columns>
      </Panel>
      <div className="replay-go">
        {failure}
        {job.share === null ? (
          <Row align="end">
            <Button
              type="submit"
              variant="primary"
              icon={Play}
              label={TEXT.start}
              isPending={isPending}
              isDisabled={log.job.share !== null}
            />
          </Row>
        ) : (
          <JobProgress label={TEXT.working} share={job.share} onCancel={job.cancel} />
        )}
      </div>
    </Form>
  )
}

export function StartPage(): ReactNode {
  const venue = useCurrentVenue().id
  // oxlint-disable-next-line react/exhaustive-deps -- it asks again in another venue
  const { data, problem, isWaiting } = useFetched(useCallback(() => request(replayChoicesMethod, {}), [venue]))
  return (
    <Page title={TEXT.title} subtitle={TEXT.subtitle} back={ROUTES.rehearsals}>
      {problem ? <ProblemCallout problem={problem} /> : data && !isWaiting ? <StartForm choices={data} /> : <Loading />}
    </Page>
  )
}
