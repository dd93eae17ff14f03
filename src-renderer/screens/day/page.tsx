import { CalendarOff, ChevronLeft, ChevronRight } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  DateField,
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
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { addDays, isDate, type IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { Checklists } from './checklists.tsx'
import { Results } from './results.tsx'
import './day.css'

const TEXT = {
  title: m('The day', 'Przebieg dnia'),
  date: m('Day', 'Dzień'),
  earlier: m('The day before', 'Poprzedni dzień'),
  later: m('The day after', 'Następny dzień'),
  opened: m('open', 'otwarty'),
  closed: m('closed', 'zamknięty'),
  checklists: m('Open and close', 'Otwarcie i zamknięcie'),
  results: m('Results', 'Wyniki'),
  unclosed: m(
    'An earlier day was opened and never closed.',
    'Wcześniejszy dzień został otwarty, ale go nie zamknięto.',
  ),
  none: m('The venue has no records of this day', 'Giełda nie ma zapisów z tego dnia'),
  today: m('Back to today', 'Wróć do dzisiaj'),
}
const MOST_UNCLOSED = 3

function DayPicker({ date, onChange }: { date: IsoDate; onChange: (date: IsoDate) => void }): ReactNode {
  const today = useToday()
  // The page stays on its day while another is half typed.
  const [typingOn, setTypingOn] = useState<IsoDate | null>(null)
  function choose(chosen: IsoDate | undefined): void {
    setTypingOn(chosen ? null : date)
    if (chosen) onChange(chosen)
  }
  return (
    <div className="day-date">
      <Button iconOnly icon={ChevronLeft} label={TEXT.earlier} onPress={() => choose(addDays(date, -1))} />
      <DateField label={TEXT.date} hideLabel value={typingOn === date ? undefined : date} onChange={choose} />
      <Button
        iconOnly
        icon={ChevronRight}
        label={TEXT.later}
        isDisabled={date >= today}
        onPress={() => choose(addDays(date, 1))}
      />
    </div>
  )
}

export default function DayPage({ path, query }: ScreenProps): ReactNode {
  const t = useT()
  const today = useToday()
  const date = path[0] !== undefined && isDate(path[0]) ? path[0] : today
  const overview = useView(dayView, { date })
  const day = overview?.day
  const show = (other: IsoDate): void =>
    navigate(routeTo(other === today ? 'day' : ['day', other], query), { replace: true })
  return (
    <Page
      title={TEXT.title}
      subtitle={day && MARKETS.map((market) => `${market}: ${t.term(`day.${day.kinds[market]}`)}`).join(' · ')}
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
