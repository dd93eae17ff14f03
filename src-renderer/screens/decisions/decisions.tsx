import { Gavel, Hourglass } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  Panel,
  setQuery,
  Stack,
  Time,
  useRoute,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { decisionsView, type ListedDecision } from '#shared/api/decisions.ts'
import { awaitsCountersigning } from '#shared/records/decisions.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { tellCommand } from '#shared/story/index.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import { DecisionDetails } from './decision-details.tsx'
import { ASK, openAsk, WaitingRequests } from './requests.tsx'

const TEXT = {
  title: m('Decisions of the last year', 'Decyzje z ostatniego roku'),
  none: m('No decision is on record', 'Nie zapisano żadnej decyzji'),
  noneHint: m(
    'Each decision of the Board, an officer or the clearing house appears here once you have recorded it.',
    'Każda decyzja Zarządu, upoważnionego pracownika lub Izby pojawia się tu po jej zapisaniu.',
  ),
  attached: m('attached', 'dołączona'),
  given: m('given', 'złożona'),
}

function Countersigning({ decision }: { decision: ListedDecision }): ReactNode {
  if (awaitsCountersigning(decision)) return <Badge tone="warning" label={DECISION_WORDS.awaited} />
  return decision.countersigned && <Badge tone="neutral" label={TEXT.given} />
}

/** LIVE-6: what waits for a decision, and what was decided. */
export function Decisions(): ReactNode {
  const t = useT()
  const decisions = useView(decisionsView, {})
  const asked = Number(useRoute((route) => route.query.decision))
  const shown = Number.isSafeInteger(asked) && asked > 0 ? asked : decisions?.[0]?.number
  return (
    <Stack>
      <WaitingRequests />
      <Panel title={TEXT.title} actions={<Button small writes icon={Hourglass} label={ASK} onPress={openAsk} />} flush>
        <DataTable
          label={DECISION_WORDS.decisions}
          maxHeight={200}
          columns={[
            { header: COMMON.number, align: 'right', cell: ({ number }) => number },
            { header: COMMON.time, cell: ({ stamp }) => <Time at={takenAt(stamp)} /> },
            { header: DECISION_WORDS.decision, wrap: true, cell: ({ command }) => t(tellCommand(command)) },
            {
              header: DECISION_WORDS.decidedBy,
              wrap: true,
              cell: ({ stamp }) =>
                stamp.decider ?? (stamp.by === 'chair' ? stamp.typedBy : null) ?? t.term(`authority.${stamp.by}`),
            },
            {
              header: DECISION_WORDS.resolution,
              wrap: true,
              cell: ({ stamp, hasResolution }) => (
                <>
                  {stamp.ref} {hasResolution && <Badge tone="neutral" label={TEXT.attached} />}
                </>
              ),
            },
            { header: DECISION_WORDS.countersignature, cell: (decision) => <Countersigning decision={decision} /> },
          ]}
          rows={decisions}
          rowKey={({ number }) => number}
          selected={shown}
          onSelect={({ number }) => setQuery({ decision: String(number) })}
          empty={<EmptyState icon={Gavel} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
      {shown !== undefined && <DecisionDetails key={shown} number={shown} />}
    </Stack>
  )
}
