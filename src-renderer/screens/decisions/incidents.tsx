import { CircleCheck, PenLine } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  DataTable,
  DecisionDialog,
  EmptyState,
  Facts,
  openDialog,
  Panel,
  setQuery,
  TextAreaField,
  Time,
  useForm,
  useRoute,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { incidentsView, type ListedIncident } from '#shared/api/decisions.ts'
import { incidentKey } from '#shared/records/incidents.ts'
import { DECISION_WORDS, INCIDENT_NAMES } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import { PaperButton } from '../papers/index.ts'

const TEXT = {
  title: m('Incidents of the last year', 'Incydenty z ostatniego roku'),
  none: m('No incident in the last year', 'W ostatnim roku nie było incydentów'),
  noneHint: m(
    'Each suspension, outage and downtime gets its report here.',
    'Tu powstaje raport z każdego zawieszenia, awarii i przerwy w działaniu.',
  ),
  unlisted: m(
    'That incident is older than a year, or was voided.',
    'Ten incydent jest starszy niż rok albo został unieważniony.',
  ),
  since: m('From', 'Od'),
  until: m('To', 'Do'),
  lasts: m('still lasts', 'trwa'),
  account: m('Cause and remedy', 'Przyczyna i środki zaradcze'),
  written: m('written', 'opisane'),
  unwritten: m('not written', 'brak opisu'),
  write: m('Cause and remedy…', 'Przyczyna i środki…'),
  hint: m(
    'The report takes the timeline, the decisions, the notices and the orders from the journal. Only the cause and the remedy are yours to write.',
    'Przebieg, decyzje, powiadomienia i zlecenia raport bierze z dziennika. Do Ciebie należy tylko opis przyczyny i środków zaradczych.',
  ),
  remedyHint: m(
    'What was done, and what will keep it from happening again.',
    'Co zrobiono i co zapobiegnie powtórzeniu się zdarzenia.',
  ),
  done: m('The report has its cause and remedy.', 'Zapisano przyczynę i środki zaradcze.'),
  open: m('Open the report', 'Otwórz raport'),
}

function ExplainDialog({ incident: { kind, id, explanation } }: { incident: ListedIncident }): ReactNode {
  const form = useForm({ rootCause: explanation?.rootCause ?? '', remedy: explanation?.remedy ?? '' })
  return (
    <DecisionDialog
      title={TEXT.account}
      confirm={COMMON.save}
      done={TEXT.done}
      command={form.values.rootCause.trim() ? { cmd: 'incident.explain', kind, id, ...form.values } : null}
    >
      <TextAreaField label={DECISION_WORDS.rootCause} rows={6} isRequired autoFocus {...form.field('rootCause')} />
      <TextAreaField label={DECISION_WORDS.remedy} hint={TEXT.remedyHint} rows={6} {...form.field('remedy')} />
    </DecisionDialog>
  )
}

function Report({ incident }: { incident: ListedIncident }): ReactNode {
  const t = useT()
  const { kind, id, explanation } = incident
  const actions = (
    <>
      <Button
        small
        writes
        variant={explanation ? 'plain' : 'primary'}
        icon={PenLine}
        label={TEXT.write}
        onPress={() => openDialog(<ExplainDialog incident={incident} />)}
      />
      <PaperButton
        small
        variant={explanation ? 'primary' : 'plain'}
        paper="incident-report"
        id={incidentKey(incident)}
        label={TEXT.open}
      />
    </>
  )
  return (
    <Panel title={`${t(INCIDENT_NAMES[kind])} ${id}`} actions={actions}>
      {explanation ? (
        <Facts
          facts={[
            { label: DECISION_WORDS.rootCause, value: <span className="prose">{explanation.rootCause}</span> },
            explanation.remedy !== '' && {
              label: DECISION_WORDS.remedy,
              value: <span className="prose">{explanation.remedy}</span>,
            },
          ]}
        />
      ) : (
        <p className="muted">{t(TEXT.hint)}</p>
      )}
    </Panel>
  )
}

const isNamedBy = (incident: ListedIncident, key: string): boolean =>
  incidentKey(incident) === key || incident.suspensions.some((id) => incidentKey({ kind: 'suspension', id }) === key)

export function Incidents(): ReactNode {
  const t = useT()
  const incidents = useView(incidentsView, {})
  const key = useRoute((route) => route.query.incident)
  const shown = key === undefined ? incidents?.[0] : incidents?.find((incident) => isNamedBy(incident, key))
  return (
    <>
      <Panel flush>
        <DataTable
          label={TEXT.title}
          maxHeight={260}
          columns={[
            { header: COMMON.kind, cell: ({ kind }) => t(INCIDENT_NAMES[kind]) },
            { header: TEXT.since, cell: ({ since }) => <Time at={since} /> },
            {
              header: TEXT.until,
              cell: ({ until }) => (until === null ? <Badge tone="danger" label={TEXT.lasts} /> : <Time at={until} />),
            },
            { header: COMMON.reason, wrap: true, cell: ({ reason }) => reason },
            {
              header: TEXT.account,
              cell: ({ explanation }) => (
                <Badge tone={explanation ? 'neutral' : 'warning'} label={explanation ? TEXT.written : TEXT.unwritten} />
              ),
            },
          ]}
          rows={incidents}
          rowKey={incidentKey}
          selected={shown && incidentKey(shown)}
          onSelect={(incident) => setQuery({ incident: incidentKey(incident) })}
          empty={<EmptyState icon={CircleCheck} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
      {shown && <Report incident={shown} />}
      {incidents && key !== undefined && !shown && <Callout tone="neutral">{t(TEXT.unlisted)}</Callout>}
    </>
  )
}
