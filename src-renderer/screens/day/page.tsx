import { CalendarOff } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Callout,
  DayPicker,
  EmptyState,
  LinkButton,
  Loading,
  navigate,
  Page,
  routeTo,
  Tabs,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { dayView } from '#shared/api/day.ts'
import { tellDayKind } from '#shared/story/session-day.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { isDate, type IsoDate } from '#shared/time.ts'
import { SessionDayNotes, useSessionDays } from '../suspensions/index.ts'
import { Checklists } from './checklists.tsx'
import { Results } from './results.tsx'
import './day.css'

const TEXT = {
  title: m('Open and close', 'Przebieg dnia'),
  opened: m('open', 'otwarty'),
  closed: m('closed', 'zamknięty'),
  checklists: m('Checklists', 'Otwarcie i zamknięcie'),
  results: m('Results', 'Wyniki'),
  unclosed: m(
    'An earlier day was opened and never closed.',
    'Wcześniejszy dzień został otwarty, ale go nie zamknięto.',
  ),
  none: m('The venue has no records of this day', 'Giełda nie ma zapisów z tego dnia'),
  today: m('Back to today', 'Wróć do dzisiaj'),
}
const MOST_UNCLOSED = 3

export function DayPage({ path, query }: ScreenProps): ReactNode {
  const t = useT()
  const today = useToday()
  const date = path[0] !== undefined && isDate(path[0]) ? path[0] : today
  const overview = useView(dayView, { date })
  const day = overview?.day
  const sessionDays = useSessionDays(date)
  const show = (other: IsoDate): void =>
    navigate(routeTo(other === today ? 'day' : ['day', other], query), { replace: true })
  return (
    <Page
      title={TEXT.title}
      subtitle={day && sessionDays?.map((one) => `${one.market}: ${t(tellDayKind(one))}`).join(' · ')}
      badge={day?.closed ? <Badge label={TEXT.closed} /> : day?.opened && <Badge tone="success" label={TEXT.opened} />}
      actions={<DayPicker date={date} onChange={show} />}
    >
      {overview === undefined && <Loading />}
      {overview === null && (
        <EmptyState icon={CalendarOff} title={TEXT.none}>
          <LinkButton href={routeTo('day', query)} label={TEXT.today} />
        </EmptyState>
      )}
      {overview && overview.unclosed.length > 0 && (
        <Callout
          tone="warning"
          actions={overview.unclosed.slice(-MOST_UNCLOSED).map((earlier) => (
            <LinkButton key={earlier} small href={routeTo(['day', earlier])} label={formatDate(earlier)} />
          ))}
        >
          {t(TEXT.unclosed)}
        </Callout>
      )}
      {day && <SessionDayNotes days={sessionDays} namesMarket />}
      {overview && (
        <Tabs
          label={TEXT.title}
          param="tab"
          tabs={[
            { id: 'checklists', label: TEXT.checklists, content: <Checklists overview={overview} /> },
            { id: 'results', label: TEXT.results, content: <Results day={overview.day} /> },
          ]}
        />
      )}
    </Page>
  )
}
