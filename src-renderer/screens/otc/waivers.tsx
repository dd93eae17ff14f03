import type { ReactNode } from 'react'
import { COMMON, DataTable, EmptyState, Panel, routeTo, Time, useT, whoDecided } from '#renderer/kit/index.ts'
import type { Waiver } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { LOT, TwoLines } from '../casework/cells.tsx'
import { PARTIES } from './deal-cells.tsx'

const TEXT = {
  waivers: m('Waivers', 'Zgody Zarządu'),
  noWaivers: m('No waivers', 'Brak zgód'),
  noWaiversHint: m(
    'A deal in energy-efficiency rights below 1 000 toe is accepted only with the Board’s waiver.',
    'Transakcję prawami z efektywności energetycznej poniżej 1 000 toe akceptuje się tylko za zgodą Zarządu.',
  ),
  granted: m('Granted', 'Udzielono'),
  unused: m('unused', 'niewykorzystana'),
  usedBy: m('Used by', 'Wykorzystana przez'),
}

/** OTC-7 */
export function Waivers({ waivers }: { waivers: readonly Waiver[] | undefined }): ReactNode {
  const t = useT()
  return (
    <Panel flush grow>
      <DataTable<Waiver>
        label={TEXT.waivers}
        columns={[
          { header: COMMON.number, cell: ({ number }) => number },
          PARTIES,
          LOT,
          {
            header: TEXT.granted,
            wrap: true,
            cell: ({ granted }) => (
              <TwoLines
                first={granted.reason}
                second={
                  <>
                    <Time at={granted.at} /> · {whoDecided(t, granted)}
                  </>
                }
              />
            ),
          },
          {
            header: TEXT.usedBy,
            cell: ({ usedBy }) =>
              usedBy === null ? (
                <span className="muted">{t(TEXT.unused)}</span>
              ) : (
                <a href={routeTo(['otc', usedBy])}>{usedBy}</a>
              ),
          },
        ]}
        rows={waivers}
        rowKey={({ number }) => number}
        empty={<EmptyState title={TEXT.noWaivers} hint={TEXT.noWaiversHint} />}
      />
    </Panel>
  )
}
