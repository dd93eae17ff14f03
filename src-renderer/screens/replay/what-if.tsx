import { FastForward, Repeat } from 'lucide-react'
import { useCallback, useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  CheckboxField,
  COMMON,
  Count,
  DataTable,
  EmptyState,
  Facts,
  Loading,
  Page,
  Panel,
  ProblemCallout,
  request,
  Row,
  Tabs,
  Time,
  useFetched,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { PaperButton } from '#renderer/screens/papers/index.ts'
import { comparisonMethod, playOutMethod, replayView, type ReplayStatus } from '#shared/api/replay.ts'
import {
  differs,
  LOG_ALONE,
  MEASURE_NAMES,
  REAL_SIDE,
  REPLAY_WORDS as SHARED,
  type Compared,
  type Comparison,
} from '#shared/replay/comparison.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { ComparedTable } from './compared-table.tsx'
import { Faults } from './log-panel.tsx'
import { ReplayButton } from './strip.tsx'

const TEXT = {
  noReplay: m('This venue is not a replay', 'Ta giełda nie jest powtórką'),
  noReplayHint: m(
    'Replay a day or a month, under other rules if you like, and it is compared here with what was.',
    'Odtwórz dzień albo miesiąc, także według innych zasad, a tu zobaczysz porównanie z tym, co było.',
  ),
  atDesk: m(
    'The desk is yours until {until}. A day is compared once it is over.',
    'Do {until} sesję prowadzisz Ty. Dzień porównuje się po jego zakończeniu.',
  ),
  unfinished: m('A day is compared once it is over.', 'Dzień porównuje się po jego zakończeniu.'),
  playOut: m('Play to the end', 'Rozegraj do końca'),
  print: m('Print…', 'Drukuj…'),
  onlyDiffering: m('Only what differs', 'Tylko różnice'),
}

function RefusedTable({ comparison: { refused, sent } }: { comparison: Comparison }): ReactNode {
  const t = useT()
  const rows = refused.first.map((step, index) => ({ ...step, index }))
  const note = [
    t(SHARED.sent, { refused: refused.count, sent }),
    refused.count > rows.length && t(SHARED.onlyFirst, { count: rows.length }),
  ]
  return (
    <>
      {refused.count > 0 && <p className="muted">{note.filter(Boolean).join(' ')}</p>}
      <Panel flush grow>
        <DataTable
          label={SHARED.refused}
          rows={rows}
          rowKey={({ index }) => index}
          empty={<EmptyState title={SHARED.noneRefused} />}
          columns={[
            { header: COMMON.time, width: 150, cell: ({ at }) => <Time at={at} date seconds /> },
            { header: SHARED.place, wrap: true, width: 170, cell: ({ place }) => t(place) },
            { header: SHARED.what, wrap: true, cell: ({ what }) => t(what) },
            {
              header: SHARED.why,
              wrap: true,
              width: '42%',
              cell: ({ why, wasRefused }) => (
                <>
                  {t(why)} {wasRefused && <span className="muted">{t(SHARED.alsoThen)}.</span>}
                </>
              ),
            },
          ]}
        />
      </Panel>
    </>
  )
}

function Compare({ comparison }: { comparison: Comparison }): ReactNode {
  const t = useT()
  const { source, against, changes, cutAt, counts, totals, days, refused, unread } = comparison
  const [isNarrowed, setNarrowed] = useState(days.some(differs))
  const figures = (label: Message, rows: Compared[]): ReactNode => (
    <>
      <Row align="between">
        <CheckboxField label={TEXT.onlyDiffering} value={isNarrowed} onChange={setNarrowed} />
        {rows.length > 0 && !isNarrowed && !rows.some(differs) && <strong>{t(SHARED.same)}</strong>}
      </Row>
      <Panel flush grow>
        <ComparedTable
          label={label}
          rows={isNarrowed ? rows.filter(differs) : rows}
          real={REAL_SIDE[against]}
          hasDates={rows === days && totals.length > 0}
          empty={rows.length > 0 ? SHARED.same : SHARED.noFigures}
        />
      </Panel>
    </>
  )
  return (
    <>
      <Panel>
        <div className="replay-overview">
          <Facts
            facts={[
              { label: SHARED.source, value: t(source) },
              {
                label: SHARED.changes,
                value:
                  changes.length > 0
                    ? changes.map((change, index) => <div key={index}>{t(change)}</div>)
                    : t(SHARED.unchanged),
              },
              cutAt !== null && { label: SHARED.cutAt, value: <Time at={cutAt} date /> },
            ]}
          />
          {days.length > 0 && (
            <Facts
              layout="strip"
              facts={(['trades', 'balancings', 'refused'] as const).map((measure) => ({
                label: MEASURE_NAMES[measure],
                value: (
                  <>
                    <Count value={counts[measure].real} /> → <Count value={counts[measure].replayed} />
                  </>
                ),
              }))}
            />
          )}
        </div>
      </Panel>
      <Tabs
        label={SHARED.title}
        param="tab"
        tabs={[
          totals.length > 0 && { id: 'totals', label: SHARED.totals, content: figures(SHARED.totals, totals) },
          { id: 'days', label: SHARED.days, content: figures(SHARED.days, days) },
          {
            id: 'refused',
            label: SHARED.refused,
            count: refused.count,
            content: <RefusedTable comparison={comparison} />,
          },
          unread.count > 0 && {
            id: 'unread',
            label: SHARED.unread,
            count: unread.count,
            content: <Faults {...unread} />,
          },
        ]}
      />
      <p className="muted replay-caveat">{t(against === 'log' ? LOG_ALONE : SHARED.caveat)}</p>
    </>
  )
}

function Replayed({ status: { title, playedThrough, isOver, deskUntil } }: { status: ReplayStatus }): ReactNode {
  const t = useT()
  // oxlint-disable-next-line react/exhaustive-deps -- it asks again when another day has been played out
  const { data, problem } = useFetched(useCallback(() => request(comparisonMethod, {}), [playedThrough]))
  const playOut = (
    <Button small writes icon={FastForward} label={TEXT.playOut} onPress={() => request(playOutMethod, {})} />
  )
  return (
    <Page fill title={SHARED.title} subtitle={title} actions={<PaperButton paper="what-if" label={TEXT.print} />}>
      {!isOver && (
        <Callout actions={deskUntil === null && playOut}>
          {t(deskUntil === null ? TEXT.unfinished : sentence(TEXT.atDesk, { until: { dateTime: deskUntil } }))}
        </Callout>
      )}
      {problem ? (
        <ProblemCallout problem={problem} />
      ) : data ? (
        <Compare key={data.days.length} comparison={data} />
      ) : (
        <Loading />
      )}
    </Page>
  )
}

export function WhatIfPage(): ReactNode {
  const status = useView(replayView, {})
  if (status) return <Replayed status={status} />
  if (status === undefined) return <Loading />
  return (
    <Page title={SHARED.title}>
      <EmptyState icon={Repeat} title={TEXT.noReplay} hint={TEXT.noReplayHint}>
        <ReplayButton />
      </EmptyState>
    </Page>
  )
}
