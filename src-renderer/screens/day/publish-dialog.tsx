import type { ReactNode } from 'react'
import { DecisionDialog, request, toastProblem, useT, useView } from '#renderer/kit/index.ts'
import { dayResultsView, writeReportsMethod } from '#shared/api/day.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Publication } from '#shared/vocabulary.ts'
import { marketsIn, ResultsTable } from './results-tables.tsx'

const TEXT = {
  title: m('Publish {what}: {date}', 'Opublikuj {what}: {date}'),
  confirm: m('Publish', 'Opublikuj'),
  done: m('The results are published.', 'Wyniki zostały opublikowane.'),
}
const TO_THE_PUBLIC = m(
  'These figures go on the public results page in the reports folder. No member is named.',
  'Te dane trafią na publiczną stronę wyników w folderze raportów. Nie pojawi się tam nazwa żadnego członka.',
)
const CONSEQUENCES: Record<Publication, Message> = {
  session: TO_THE_PUBLIC,
  'otc-public': TO_THE_PUBLIC,
  'otc-parties': m(
    'The results are recorded as given to the deals’ parties; each one’s statement can be e-mailed from Papers. The public gets them on the next session day.',
    'Wyniki zostaną zapisane jako przekazane stronom transakcji; zestawienie dla każdej z nich wyślesz z ekranu Dokumenty. Publikacja nastąpi w najbliższym dniu sesyjnym.',
  ),
}

export function PublishDialog({ publication, date }: { publication: Publication; date: IsoDate }): ReactNode {
  const t = useT()
  const kind = publication === 'session' ? 'session' : 'otc'
  const lines = useView(dayResultsView, { date })?.[kind] ?? []
  function refreshPublicPage(): void {
    if (publication === 'otc-parties') return
    request(writeReportsMethod, { date, language: t.language, publicOnly: true }).catch(toastProblem)
  }
  return (
    <DecisionDialog
      title={sentence(TEXT.title, { what: { term: `publication.${publication}` }, date: { date } })}
      size="large"
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={{ cmd: 'results.publish', publication, date }}
      consequence={() => (
        <>
          <p>{t(CONSEQUENCES[publication])}</p>
          {marketsIn(lines).map((market) => (
            <ResultsTable key={market} lines={lines} kind={kind} market={market} />
          ))}
        </>
      )}
      onDone={refreshPublicPage}
    />
  )
}
