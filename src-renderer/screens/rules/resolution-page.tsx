import { Pencil, SearchX, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  capitalised,
  Columns,
  COMMON,
  Day,
  EmptyState,
  Facts,
  openDialog,
  Page,
  Panel,
  Row,
  Stack,
  useInstruments,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { OVERVIEW_WORDS } from '#shared/amendments/overview.ts'
import { changesOf, resolutionsIn, statusOn } from '#shared/amendments/resolutions.ts'
import { tellResolution } from '#shared/amendments/words.ts'
import { m } from '#shared/text/message.ts'
import { ListingDialog } from '../markets/index.ts'
import { Scans } from '../scans/index.ts'
import { Decided, Notices } from '../suspensions/index.ts'
import { StatusBadge } from './amendment-list.tsx'
import { ChangesTable } from './changes-table.tsx'
import { openAmendAgain } from './open-amend.tsx'
import { OutlookView } from './outlook/outlook.tsx'
import { useAmendments, useListedMarkets } from './use-amendments.ts'
import { WithdrawDialog } from './withdraw-dialog.tsx'
import { AMENDMENTS, WORDS } from './words.ts'

const TEXT = {
  unknown: m('This venue has no such amendment', 'Na tej giełdzie nie ma takiej zmiany zasad'),
  withdraw: m('Withdraw…', 'Wycofaj…'),
  again: m('Correct and record again…', 'Popraw i wpisz ponownie…'),
  list: m('List {code}…', 'Wprowadź {code} do obrotu…'),
  changes: m('What it changes', 'Co zmienia'),
  wouldHave: m('What it would have changed', 'Co miała zmienić'),
  withdrawal: m('Withdrawal', 'Wycofanie'),
}

export function ResolutionPage({ id }: { id: string }): ReactNode {
  const t = useT()
  const today = useToday()
  const amendments = useAmendments()
  const listed = useListedMarkets()
  const instruments = useInstruments()
  const parts = resolutionsIn(amendments).find((each) => each.some((part) => part.id === id))
  if (!parts) {
    return (
      <Page title={WORDS.amendments} back={AMENDMENTS}>
        <EmptyState icon={SearchX} title={TEXT.unknown} />
      </Page>
    )
  }
  const [first] = parts
  const { market, from, announcedOn, recorded, withdrawn } = first
  const isComing = statusOn(first, today) === 'coming'
  const unlisted = (withdrawn || isComing ? [] : parts)
    .flatMap(({ set }) => set.codes ?? [])
    .filter(({ code }) => !instruments.some((instrument) => instrument.code === code))
  const withdraw = !withdrawn && (isComing || !listed.includes(market)) && (
    <Button writes icon={Undo2} label={TEXT.withdraw} onPress={() => openDialog(<WithdrawDialog parts={parts} />)} />
  )
  return (
    <Page
      title={capitalised(t(tellResolution(first)))}
      badge={<StatusBadge amendment={first} />}
      back={AMENDMENTS}
      actions={
        withdrawn ? <Button writes icon={Pencil} label={TEXT.again} onPress={() => openAmendAgain(parts)} /> : withdraw
      }
    >
      <Columns>
        <Stack>
          <Panel title={withdrawn ? TEXT.wouldHave : TEXT.changes}>
            <ChangesTable changes={changesOf(amendments, parts)} />
            {unlisted.length > 0 && (
              <Row>
                {unlisted.map(({ code }) => (
                  <Button
                    key={code}
                    writes
                    label={t(TEXT.list, { code })}
                    onPress={() => openDialog(<ListingDialog offered={code} />)}
                  />
                ))}
              </Row>
            )}
            {isComing && (
              <OutlookView asked={{ market, from, before: { without: parts.map((part) => part.id) }, after: {} }} />
            )}
          </Panel>
        </Stack>
        <Stack>
          <Panel>
            <Facts
              facts={[
                { label: COMMON.market, value: market },
                { label: OVERVIEW_WORDS.from, value: <Day date={from} weekday /> },
                { label: OVERVIEW_WORDS.announcedOn, value: <Day date={announcedOn} weekday /> },
                { label: COMMON.boardDecision, value: <Decided stamp={recorded} /> },
                withdrawn && { label: TEXT.withdrawal, value: <Decided stamp={withdrawn} /> },
              ]}
            />
          </Panel>
          {parts.map((part) => (
            <Notices key={part.id} about={{ thing: 'amendment', id: part.id }} />
          ))}
          <Scans thing="amendment" id={first.id} />
        </Stack>
      </Columns>
    </Page>
  )
}
