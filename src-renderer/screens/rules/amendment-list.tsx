import { Gavel } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge, COMMON, DataTable, Day, EmptyState, navigate, Panel, useT, useToday } from '#renderer/kit/index.ts'
import { OVERVIEW_WORDS } from '#shared/amendments/overview.ts'
import { resolutionsIn, STATUS_NAMES, statusOn, tellResolutionTerms } from '#shared/amendments/resolutions.ts'
import type { Amendment } from '#shared/records/amendments.ts'
import { m } from '#shared/text/message.ts'
import { useAmendments } from './use-amendments.ts'
import { amendmentRoute, WORDS } from './words.ts'

const HINT = m('Every term has its rulebook’s own value.', 'Każda pozycja ma wartość ze swojego regulaminu.')
const TONES = { coming: 'accent', effective: 'success', withdrawn: 'neutral' } as const

export function StatusBadge({ amendment }: { amendment: Amendment }): ReactNode {
  const status = statusOn(amendment, useToday())
  return <Badge tone={TONES[status]} label={STATUS_NAMES[status]} />
}

/** The latest date first. */
export function AmendmentList(): ReactNode {
  const t = useT()
  return (
    <Panel flush grow>
      <DataTable
        label={WORDS.amendments}
        columns={[
          { header: OVERVIEW_WORDS.from, cell: ([{ from }]) => <Day date={from} /> },
          { header: OVERVIEW_WORDS.resolution, wrap: true, cell: ([{ resolution }]) => resolution },
          { header: COMMON.market, cell: ([{ market }]) => market },
          { header: OVERVIEW_WORDS.sets, wrap: true, width: '50%', cell: (parts) => t(tellResolutionTerms(parts)) },
          { header: COMMON.status, cell: ([first]) => <StatusBadge amendment={first} /> },
        ]}
        rows={resolutionsIn(useAmendments()).toReversed()}
        rowKey={([{ id }]) => id}
        rowTone={([{ withdrawn }]) => (withdrawn ? 'muted' : undefined)}
        onSelect={([{ id }]) => navigate(amendmentRoute(id))}
        empty={<EmptyState icon={Gavel} title={OVERVIEW_WORDS.never} hint={HINT} />}
      />
    </Panel>
  )
}
