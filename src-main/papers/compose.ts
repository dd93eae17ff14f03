import type { State } from '#main/engine/state/state.ts'
import { PAPER_PICKS, type PaperPick, type PaperRequest } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { daysBetween, firstOfMonth, lastOfMonth } from '#shared/time.ts'
import type { PaperDocument } from './document.ts'
import { finish } from './finish.ts'
import type { Paper, Params, Picked } from './paper.ts'
import { unknownThing } from './parts.ts'
import { withRestoreCaveats } from './restores.ts'
import type { Source } from './source.ts'

const LONGEST_RANGE_DAYS = 366
const BACKWARDS = m(
  'The period ends on {to}, before it begins on {from}.',
  'Okres kończy się {to}, a więc przed swoim początkiem ({from}).',
)
const TOO_LONG = m('A paper covers a year at most.', 'Dokument może obejmować najwyżej rok.')
const NOT_YET = m(
  '{date} has not come yet: in this venue it is {today}.',
  'Dzień {date} jeszcze nie nadszedł: w tej giełdzie jest {today}.',
)
const NOT_PICKED = m(
  'This paper needs a choice: {label} (--{pick}).',
  'Ten dokument wymaga wyboru: {label} (--{pick}).',
)
export const NEEDS_VENUE = m(
  '“{name}” is made from a venue’s records: name its file with --db.',
  'Dokument „{name}” powstaje z zapisów giełdy: wskaż jej plik opcją --db.',
)

export function paramsOf(
  state: State,
  paper: Paper,
  { date: first, to, id, member, part, instrument }: PaperRequest,
): Params {
  const date = first ?? (paper.isMonthly ? firstOfMonth(to ?? state.today) : state.today)
  const last = paper.period === 'range' ? (to ?? (paper.isMonthly ? lastOfMonth(date) : date)) : date
  return { date, to: last, id, member, part, instrument }
}

export function requireSoundParams(state: State, paper: Paper, { date, to, member, instrument }: Params): void {
  if (to < date) throw new Problem(BACKWARDS, { from: { date }, to: { date: to } })
  if (daysBetween(date, to) >= LONGEST_RANGE_DAYS) throw new Problem(TOO_LONG)
  if ((paper.period === 'date' || paper.period === 'range') && !paper.looksAhead && date > state.today) {
    throw new Problem(NOT_YET, { date: { date }, today: { date: state.today } })
  }
  if (member !== undefined && !state.members.has(member)) throw unknownThing('thing.member', member)
  if (instrument !== undefined && !state.instruments.has(instrument)) throw unknownThing('thing.instrument', instrument)
}

export function missingPick(paper: Paper, params: Picked): PaperPick | undefined {
  return PAPER_PICKS.find((pick) => paper.picks?.[pick] && !paper.picks[pick].without && params[pick] === undefined)
}

export function requirePicks(paper: Paper, params: Picked): void {
  const pick = missingPick(paper, params)
  if (pick) throw new Problem(NOT_PICKED, { pick, label: sentence(paper.picks?.[pick]?.label ?? paper.title) })
}

const originOf = ({
  state: { profile, now: lastEntryAt },
  now = lastEntryAt,
  isPast,
}: Source): PaperDocument['origin'] => ({
  venue: profile.name,
  rehearsal: profile.mode === 'rehearsal',
  at: now,
  isPast,
})

export function composeBlank(paper: Paper, source: Source | null): PaperDocument {
  if (!paper.blank) throw new Problem(NEEDS_VENUE, { name: paper.name })
  return finish(paper.title, paper.blank(source && source.state), source && originOf(source))
}

/** Checks what is asked, and builds the paper's document. */
export async function compose(source: Source, paper: Paper, params: Params): Promise<PaperDocument> {
  requireSoundParams(source.state, paper, params)
  if (paper.blank && missingPick(paper, params)) return composeBlank(paper, source)
  requirePicks(paper, params)
  return finish(
    paper.title,
    withRestoreCaveats(await paper.build(source, params), source.state, paper, params),
    originOf(source),
  )
}
