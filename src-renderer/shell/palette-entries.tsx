import {
  BookOpen,
  Building2,
  ChartCandlestick,
  CornerDownRight,
  Handshake,
  ListOrdered,
  ScrollText,
  type LucideIcon,
} from 'lucide-react'
import { useEffect, useState } from 'react'
import { findMethod, type Found } from '#shared/api/today.ts'
import { m, type Message } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import {
  COMMON,
  inEveryLanguage,
  openDialog,
  request,
  routeTo,
  toastProblem,
  useConnectionStatus,
  useIsWritable,
  useT,
  useVenue,
} from '../kit/index.ts'
import { MANUAL, openManual, useManualHits } from '../manual/index.ts'
import { OrderDialog, TradeDialog } from './found.tsx'
import { placeOf, screens, type Target } from './screen.ts'

export interface Entry {
  icon: LucideIcon
  title: string
  detail?: string
  target: Target | undefined
}

export interface EntryGroup {
  heading: Message
  entries: Entry[]
}

const MOST_OF_A_KIND = 8
const MOST_OF_THE_MANUAL = 4
const TEXT = {
  manual: m('Open the manual', 'Otwórz podręcznik'),
  manualKeywords: m('help F1', 'pomoc instrukcja'),
  order: m('Order {number} ({id})', 'Zlecenie {number} ({id})'),
  journal: m('Search the journal for “{query}”', 'Szukaj w dzienniku: „{query}”'),
  trade: m('Trade {number}', 'Transakcja {number}'),
}

function useFound(query: string): Found | undefined {
  const [answer, setAnswer] = useState<{ query: string; found: Found }>()
  const isConnected = useConnectionStatus((status) => status === 'open')
  useEffect(() => {
    if (query !== '' && isConnected)
      request(findMethod, { query }).then((found) => setAnswer({ query, found }), toastProblem)
  }, [query, isConnected])
  return answer?.query === query ? answer.found : undefined
}

/** What Ctrl+K offers for a query, in groups, none of them empty. */
export function useEntries(query: string): EntryGroup[] {
  const t = useT()
  const venue = useVenue()
  const isWritable = useIsWritable()
  const isAsked = query.trim() !== ''
  const found = useFound(query.trim().slice(0, 200))
  const isConnected = useConnectionStatus((status) => status === 'open')
  const hits = useManualHits(query)
  const matches = searchFor(query)
  const isHere = ({ mode }: { mode?: string }): boolean => !mode || mode === venue?.profile.mode
  // What is found by its shown title comes before what is found by a keyword or in the other language.
  const ranked = (entries: Entry[]): Entry[] =>
    entries.toSorted((a, b) => Number(matches(b.title)) - Number(matches(a.title)))

  const actions = screens.flatMap((screen) =>
    (screen.actions ?? [])
      .filter((action) => isHere(action) && (isWritable || !action.writes))
      .filter(({ title, keywords = '' }) => matches(`${inEveryLanguage(title)} ${inEveryLanguage(keywords)}`))
      .map(({ title, target, shortcut }) => ({
        icon: CornerDownRight,
        title: t(title),
        detail: shortcut ?? t(screen.title),
        target,
      })),
  )
  const places = screens
    .filter((screen) => matches(inEveryLanguage(screen.title)))
    .map(({ icon, title, route }) => ({ icon, title: t(title), target: routeTo(route) }))
  const members = (venue?.members ?? [])
    .filter(({ id, name, rspCode, otcCode }) => isAsked && matches([id, name, rspCode, otcCode].join(' ')))
    .map(({ id, name, phone }) => ({
      icon: Building2,
      title: name || id,
      detail: [id, phone].filter(Boolean).join(' · '),
      target: placeOf('member', id),
    }))
  const instruments = (venue?.instruments ?? [])
    .filter(({ code }) => isAsked && matches(code))
    .map(({ code, market }) => ({
      icon: ChartCandlestick,
      title: code,
      detail: market,
      target: placeOf('instrument', code),
    }))
  const orders = (found?.orders ?? []).map((order) => ({
    icon: ListOrdered,
    title: t(TEXT.order, { number: order.number, id: order.id }),
    detail: [order.member, order.instrument, t.term(`side.${order.side}`), t.term(`order.${order.status}`)].join(' · '),
    target: () => openDialog(<OrderDialog order={order} />),
  }))
  const trades = (found?.trades ?? []).map((trade) => ({
    icon: Handshake,
    title: t(TEXT.trade, { number: trade.number }),
    detail: [trade.instrument, t.value({ money: trade.price }), t.value({ dateTime: trade.at })].join(' · '),
    target: () => openDialog(<TradeDialog trade={trade} />),
  }))
  // It comes with the orders and trades, so that a quick Enter does not take it in their place.
  const search = query.trim()
  const journal = found
    ? [{ icon: ScrollText, title: t(TEXT.journal, { query: search }), target: routeTo('journal', { search }) }]
    : []
  // These wait likewise, unless no answer can come.
  const sections = (found || !isConnected ? hits : []).map(({ title, page, place }) => ({
    icon: BookOpen,
    title,
    detail: page,
    target: () => openManual(place),
  }))
  const manual = matches(`${inEveryLanguage(TEXT.manual)} ${inEveryLanguage(TEXT.manualKeywords)}`)
    ? [{ icon: BookOpen, title: t(TEXT.manual), detail: 'F1', target: () => openManual() }]
    : []

  const screenGroup = { heading: m('Screens', 'Ekrany'), entries: ranked(places) }
  const actionGroup = { heading: COMMON.actions, entries: ranked([...actions, ...manual]) }
  return [
    ...(isAsked ? [screenGroup, actionGroup] : [actionGroup, screenGroup]),
    { heading: COMMON.members, entries: members.slice(0, MOST_OF_A_KIND) },
    { heading: COMMON.instruments, entries: instruments.slice(0, MOST_OF_A_KIND) },
    { heading: COMMON.orders, entries: orders },
    { heading: COMMON.trades, entries: trades },
    { heading: m('Journal', 'Dziennik'), entries: journal },
    { heading: MANUAL, entries: sections.slice(0, MOST_OF_THE_MANUAL) },
  ].filter((group) => group.entries.length > 0)
}
