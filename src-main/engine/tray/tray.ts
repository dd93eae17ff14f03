import type { TrayEvent } from '#shared/events/tray.ts'
import { isWaiting, type TrayPage } from '#shared/records/tray.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers, Reducers } from '../turn.ts'
import { attachScan, requireSubject } from '../venue/scans.ts'

/** In the order in which they came. */
export const waitingPages = ({ records }: State): TrayPage[] =>
  [...records.trayPages.live.values()].filter(isWaiting).toSorted((a, b) => a.number - b.number)

const knownPages = ({ records }: State, sheets: readonly number[]): TrayPage[] =>
  [...new Set(sheets)].map((number) => knownRecord(records.trayPages, 'thing.tray-page', number))

function pagesInTray(state: State, sheets: readonly number[]): TrayPage[] {
  const pages = knownPages(state, sheets)
  for (const page of pages) if (!isWaiting(page)) refuse('tray-page-gone', { number: String(page.number) })
  return pages
}

const numbersOf = (pages: readonly TrayPage[]): number[] => pages.map(({ number }) => number)

/** `pile.tif` gives `pile-7`. Saving a copy adds the extension that fits. */
const nameOf = ({ name, page }: TrayPage): string => `${name.replace(/\.\w{3,4}$/, '')}-${page}`

export const trayHandlers: Handlers<'tray.add' | 'tray.record' | 'tray.set-aside' | 'tray.put-back'> = {
  'tray.add'(turn, command) {
    const { records, today } = turn.state
    const { sha256, name, source, letter = null } = command
    const earlier = records.trayFiles.find(sha256)
    if (earlier) refuse('tray-file-twice', { name: earlier.name, date: { date: earlier.date } })
    const contents = command.contents.map((page) => ({ ...page, reading: page.reading ?? null }))
    turn.emit({ type: 'tray.added', at: turn.now, file: { sha256, name, source, letter, date: today }, contents })
    attachScan(turn, { ...command, thing: 'tray', id: String(records.trayFiles.count), part: null })
  },

  'tray.record'(turn, command) {
    const { thing, id, part = null } = command
    const pages = pagesInTray(turn.state, command.sheets)
    requireSubject(turn.state, thing, id)
    const stamp = turn.stamp(command)
    turn.emit({ type: 'tray.recorded', at: turn.now, sheets: numbersOf(pages), thing, id, part, stamp })
    // A record shows its newest scan first, and that should be the paper's first page.
    for (const page of pages.toReversed()) attachScan(turn, { ...page, thing, id, part, name: nameOf(page), pages: 1 })
  },

  'tray.set-aside'(turn, command) {
    const { ground, reason = null } = command
    const sheets = numbersOf(pagesInTray(turn.state, command.sheets))
    if (ground === 'other' && reason === null) refuse('tray-needs-reason')
    turn.emit({ type: 'tray.set-aside', at: turn.now, sheets, ground, reason, stamp: turn.stamp(command) })
  },

  'tray.put-back'(turn, command) {
    const pages = knownPages(turn.state, command.sheets)
    for (const page of pages) if (isWaiting(page)) refuse('tray-page-waits', { number: String(page.number) })
    turn.emit({ type: 'tray.put-back', at: turn.now, sheets: numbersOf(pages), stamp: turn.reasoned(command) })
  },
}

export const trayReducers: Reducers<TrayEvent['type']> = {
  'tray.added'(state, { at, file, contents }) {
    const { trayFiles, trayPages } = state.records
    const pile = waitingPages(state).at(-1)?.pile ?? trayPages.count + 1
    const { name, letter, date } = trayFiles.add(file)
    const shared = { name, letter, date, addedAt: at, pile, recorded: null, setAside: null }
    for (const page of contents) trayPages.add({ ...page, ...shared, number: trayPages.count + 1 })
  },

  'tray.recorded'({ records }, { sheets, thing, id, part, stamp }) {
    for (const number of sheets) records.trayPages.edit(number).recorded = { ...stamp, thing, id, part }
  },

  'tray.set-aside'({ records }, { sheets, ground, reason, stamp }) {
    for (const number of sheets) records.trayPages.edit(number).setAside = { ...stamp, ground, reason }
  },

  'tray.put-back'({ records }, { sheets }) {
    for (const number of sheets) Object.assign(records.trayPages.edit(number), { recorded: null, setAside: null })
  },
}
