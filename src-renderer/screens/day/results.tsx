import { ChartNoAxesColumn } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, EmptyState, Loading, Panel, Stack, useView, type Words } from '#renderer/kit/index.ts'
import { dayResultsView, type PublicationStatus } from '#shared/api/day.ts'
import { namePart, RESULTS_PARTS, type ResultsPart } from '#shared/records/results.ts'
import type { Day } from '#shared/records/venue.ts'
import { tellPublication } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { PaperButton } from '../papers/index.ts'
import { ChangesTable } from './changes-table.tsx'
import { openPublishing } from './publish-dialog.tsx'
import { marketsIn, ResultsTable, resultsTitle, SettlementNote } from './results-tables.tsx'

const TEXT = {
  none: m('There is no trading on this day', 'W tym dniu nie ma obrotu'),
  noneHint: m(
    'Results come on session days and OTC days.',
    'Wyniki powstają w dni sesyjne i w dni transakcji pozasesyjnych.',
  ),
  report: m('Report', 'Raport'),
  published: m('published {at}', 'opublikowane {at}'),
  corrected: m('corrected {at}', 'korekta z {at}'),
  outdated: m('changed since publication: a correction is owed', 'zmienione po publikacji: potrzebna korekta'),
  unposted: m('not on the public page yet', 'jeszcze nie na stronie publicznej'),
  owed: m('Correction to publish: {what}', 'Korekta do opublikowania: {what}'),
  correction: m('Correction of {at}: {what}', 'Korekta z {at}: {what}'),
  correct: m('Publish the correction…', 'Opublikuj korektę…'),
  unpublished: m('not published yet', 'jeszcze nieopublikowane'),
}

function publicationNote(publication: PublicationStatus | undefined): Words {
  const last = publication?.releases.at(-1)
  if (!publication || !last) return TEXT.unpublished
  if (publication.uncorrected.length > 0) return TEXT.outdated
  if (last.awaitsPage) return TEXT.unposted
  return sentence(last.changes.length > 0 ? TEXT.corrected : TEXT.published, { at: { dateTime: last.stamp.at } })
}

/** The corrections that went out, and the one that is owed. */
function Corrections(props: { date: IsoDate; part: ResultsPart; publication: PublicationStatus }): ReactNode {
  const { date, part, publication } = props
  const values = { what: tellPublication(namePart(part)) }
  const correct = (): void => openPublishing({ kind: 'correction', part, date, awaitsPage: false })
  return (
    <>
      {publication.uncorrected.length > 0 && (
        <Panel
          title={sentence(TEXT.owed, values)}
          actions={<Button small writes variant="primary" label={TEXT.correct} onPress={correct} />}
          flush
        >
          <ChangesTable changes={publication.uncorrected} />
        </Panel>
      )}
      {publication.releases.slice(1).map(({ number, stamp, changes }) => (
        <Panel key={number} title={sentence(TEXT.correction, { ...values, at: { dateTime: stamp.at } })} flush>
          <ChangesTable changes={changes} />
        </Panel>
      ))}
    </>
  )
}

export function Results({ day: { date } }: { day: Day }): ReactNode {
  const results = useView(dayResultsView, { date })
  if (!results) return <Loading />
  const tables = (['session', 'otc'] as const).flatMap((kind) =>
    marketsIn(results[kind]).map((market) => ({ kind, market })),
  )
  if (tables.length === 0) return <EmptyState icon={ChartNoAxesColumn} title={TEXT.none} hint={TEXT.noneHint} />
  return (
    <Stack>
      {tables.map(({ kind, market }) => (
        <Panel
          key={kind + market}
          title={resultsTitle(kind, market)}
          note={publicationNote(results.publications[kind === 'session' ? market : 'otc-public'])}
          actions={<PaperButton small paper={`${kind}-results`} date={date} label={TEXT.report} />}
          flush
        >
          <ResultsTable lines={results[kind]} kind={kind} market={market} />
        </Panel>
      ))}
      {RESULTS_PARTS.map((part) => {
        const publication = results.publications[part]
        return publication && <Corrections key={part} date={date} part={part} publication={publication} />
      })}
      {tables.some(({ market }) => market === 'RIF') && <SettlementNote />}
    </Stack>
  )
}
