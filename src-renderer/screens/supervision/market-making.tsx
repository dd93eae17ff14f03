import type { ReactNode } from 'react'
import {
  Badge,
  COMMON,
  DataTable,
  DayPicker,
  EmptyState,
  INSTRUMENT_COLUMN,
  MemberName,
  Meter,
  Panel,
  Stack,
  useShownDate,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { marketMakingView } from '#shared/api/supervision.ts'
import type { Compliance } from '#shared/records/market-makers.ts'
import { percentage } from '#shared/story/phrases.ts'
import { COMPLIANCE_WORDS, verdictOf } from '#shared/text/compliance.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { PaperButton } from '../papers/index.ts'
import { Notices } from '../suspensions/index.ts'
import { Agreements } from './agreements.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Compliance', 'Wykonanie umów'),
  report: m('Report', 'Raport'),
  minutes: m('{quoted} of {asked} min', '{quoted} z {asked} min'),
}

const STATES = {
  quoting: { tone: 'success', label: m('quoting', 'kwotuje') },
  absent: { tone: 'warning', label: m('not quoting', 'nie kwotuje') },
  idle: { tone: 'neutral', label: m('need not quote', 'nie musi kwotować') },
} as const

function Share({ line: { quotingMs, askedMs, share, required, met } }: { line: Compliance }): ReactNode {
  const t = useT()
  return (
    <Meter
      label={t(TEXT.minutes, { quoted: Math.round(quotingMs / MINUTE), asked: Math.round(askedMs / MINUTE) })}
      value={share}
      max={100_00}
      valueLabel={percentage(share)}
      threshold={required ?? undefined}
      tone={met ? 'success' : 'warning'}
    />
  )
}

/** MM-1: every market maker, or one member. */
export function MarketMaking({ member }: { member?: string }): ReactNode {
  const date = useShownDate()
  const making = useView(marketMakingView, { date, member })
  const isRunning = making?.compliance.some(({ isFinal }) => !isFinal) ?? false
  const actions = (
    <>
      <DayPicker date={date} />
      <PaperButton small paper="market-makers" date={date} member={member} label={TEXT.report} />
    </>
  )
  return (
    <Stack>
      <Agreements agreements={making?.agreements} member={member} />
      <Panel title={TEXT.title} actions={actions} flush>
        <DataTable
          label={TEXT.title}
          rows={making?.compliance}
          rowKey={({ agreement, instrument }) => `${agreement} ${instrument}`}
          empty={<EmptyState title={COMPLIANCE_WORDS.none} />}
          columns={[
            !member && { header: COMPLIANCE_WORDS.maker, cell: (line) => <MemberName id={line.member} /> },
            INSTRUMENT_COLUMN,
            isRunning && { header: COMMON.now, cell: ({ state }) => <Badge {...STATES[state]} /> },
            { header: WORDS.presence, width: 230, cell: (line) => <Share line={line} /> },
            {
              header: COMPLIANCE_WORDS.verdict,
              cell: (line) => <Badge tone={line.met ? 'success' : 'warning'} label={verdictOf(line)} />,
            },
          ]}
        />
      </Panel>
      {member && <Notices about={{ thing: 'member', id: member }} />}
    </Stack>
  )
}
