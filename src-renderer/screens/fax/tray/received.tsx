import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  MemberName,
  Panel,
  routeTo,
  Time,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { receivedView, type ReceivedForm } from '#shared/api/tray.ts'
import { parseCode, type FormCode } from '#shared/forms/code.ts'
import type { PagePlace, TrayPage } from '#shared/records/tray.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { issuerOf, kindOf, PAPER_NAMES, WHERE_FROM } from '#shared/tray/words.ts'
import { LABELS } from '../../casework/index.ts'
import { showPage } from './show-page.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  forms: m('Forms by time of receipt', 'Formularze według godziny wpływu'),
  check: m('Check them against the fax machine’s log.', 'Porównaj je z raportem faksu.'),
  record: m('Record', 'Dotyczy'),
  returned: m('Request to cancel trades, returned', 'Wniosek o anulowanie, zwrócony'),
  voided: m('voided', 'unieważniony'),
  setAside: m('Pages set aside', 'Strony odłożone'),
  when: m('Set aside at', 'Odłożono'),
}

const routeOf = ({ thing, id }: PagePlace): string =>
  routeTo([thing === 'deal' ? 'fax' : thing === 'case' ? 'error-trades' : 'shortfalls', id])

const codeOn = ({ reading }: TrayPage): FormCode | null => (reading && parseCode(reading)) || null
const whose = (code: FormCode | null): ReactNode => code && <MemberName id={issuerOf(code)} />

function PageButton({ page }: { page: ReceivedForm['pages'][number] }): ReactNode {
  const label = useT()(WHERE_FROM, { name: page.name, page: page.page })
  return (
    <Button small variant="quiet" className="fax-page-link" onPress={() => showPage(page, true)}>
      <span className="truncate">{label}</span>
    </Button>
  )
}

export function Received({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const { forms = [], setAside = [] } = useView(receivedView, { date }) ?? {}
  const paperOf = ({ kind, isVoided }: ReceivedForm): ReactNode => (
    <>
      {t(kind === 'returned' ? TEXT.returned : PAPER_NAMES[kind])} {isVoided && <Badge label={TEXT.voided} />}
    </>
  )
  const which = (code: FormCode | null): ReactNode => code && t(PAPER_NAMES[kindOf(code)])
  return (
    <>
      {forms.length > 0 && (
        <Panel title={TEXT.forms} note={TEXT.check} flush>
          <DataTable<ReceivedForm & { key: number }>
            label={TEXT.forms}
            columns={[
              { header: LABELS.receivedAt, cell: ({ receivedAt }) => <Time at={receivedAt} /> },
              { header: WORDS.from, wrap: true, cell: ({ member }) => <MemberName id={member} /> },
              { header: WORDS.paper, wrap: true, cell: paperOf },
              { header: TEXT.record, cell: ({ place }) => place && <a href={routeOf(place)}>{place.id}</a> },
              {
                header: WORDS.page,
                wrap: true,
                cell: ({ pages }) => pages.map((page) => <PageButton key={page.number} page={page} />),
              },
            ]}
            rows={forms.map((form, key) => ({ ...form, key }))}
            rowKey={({ key }) => key}
            rowTone={({ isVoided }) => (isVoided ? 'muted' : undefined)}
            empty={null}
          />
        </Panel>
      )}
      {setAside.length > 0 && (
        <Panel title={TEXT.setAside} flush>
          <DataTable<TrayPage>
            label={TEXT.setAside}
            columns={[
              { header: TEXT.when, cell: (page) => page.setAside && <Time at={page.setAside.at} /> },
              { header: WORDS.from, wrap: true, cell: (page) => whose(codeOn(page)) },
              { header: WORDS.paper, wrap: true, cell: (page) => which(codeOn(page)) },
              {
                header: COMMON.reason,
                wrap: true,
                cell: ({ setAside: why }) =>
                  why && [t.title(`set-aside.${why.ground}`), why.reason].filter(Boolean).join(': '),
              },
              { header: WORDS.page, wrap: true, cell: (page) => <PageButton page={page} /> },
            ]}
            rows={setAside}
            rowKey={({ number }) => number}
            empty={null}
          />
        </Panel>
      )}
    </>
  )
}
