import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  Panel,
  routeTo,
  StampTime,
  useFigures,
  useT,
} from '#renderer/kit/index.ts'
import type { Waiver } from '#shared/records/otc.ts'
import { whoDecided } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { Amendments, LABELS, LOT, TwoLines } from '../casework/index.ts'
import { PARTIES } from './deal-cells.tsx'
import { openVoidWaiver } from './waiver-dialog.tsx'

const TEXT = {
  waivers: m('Waivers', 'Zgody Zarządu'),
  noWaivers: m('No waivers', 'Brak zgód'),
  noWaiversHint: m(
    'A deal below its rulebook’s minimum is accepted only with the Board’s waiver. {otcMinimums}{amended}.',
    'Transakcję poniżej minimum z jej regulaminu akceptuje się tylko za zgodą Zarządu. {otcMinimums}{amended}.',
  ),
  granted: m('Granted', 'Udzielono'),
  unused: m('unused', 'niewykorzystana'),
  voided: m('voided', 'unieważniona'),
  used: m('used by', 'wykorzystana:'),
}

/** OTC-7 */
export function Waivers({ waivers }: { waivers: readonly Waiver[] | undefined }): ReactNode {
  const figures = useFigures()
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
            cell: ({ granted, voided }) => (
              <TwoLines
                first={granted.reason}
                second={
                  <>
                    <StampTime stamp={granted} /> · {t(whoDecided(granted))}
                    <Amendments record={{ voided }} />
                  </>
                }
              />
            ),
          },
          {
            header: COMMON.status,
            cell: ({ usedBy, voided }) =>
              usedBy === null ? (
                <Badge tone={voided ? 'neutral' : 'accent'} label={voided ? TEXT.voided : TEXT.unused} />
              ) : (
                <>
                  {t(TEXT.used)} <a href={routeTo(['otc', usedBy])}>{usedBy}</a>
                </>
              ),
          },
          {
            header: COMMON.actions,
            hideHeader: true,
            align: 'right',
            cell: (waiver) =>
              waiver.usedBy === null &&
              !waiver.voided && <Button small writes label={LABELS.void} onPress={() => openVoidWaiver(waiver)} />,
          },
        ]}
        rows={waivers}
        rowKey={({ number }) => number}
        empty={<EmptyState title={TEXT.noWaivers} hint={figures(TEXT.noWaiversHint)} />}
      />
    </Panel>
  )
}
