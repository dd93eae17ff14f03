import type { z } from 'zod'
import { makePaper } from '#main/papers/make.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import type { OutgoingFile } from '#shared/api/protocol.ts'
import { TERMINAL_LIMITS, type statementMethod } from '#shared/api/terminal.ts'
import { Problem } from '#shared/problem.ts'
import { figuresIn } from '#shared/rules/figures.ts'
import { m } from '#shared/text/message.ts'
import { datesBetween, daysBetween, type IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { PaperJobs } from '../papers/jobs.ts'
import { areOtcResultsOut } from './deals.ts'
import { inTurn } from './in-turn.ts'
import { TerminalState } from './state.ts'

const TEXT = {
  tooLong: m('A statement covers {most} days at most.', 'Zestawienie może obejmować najwyżej {most} dni.'),
  heldBack: m(
    'The OTC results of {date} go to their parties between {otcResultsFrom} and {otcResultsBy}{amended}. Until then, choose a period without that day.',
    'Wyniki transakcji pozasesyjnych z {date} strony otrzymują między {otcResultsFrom} a {otcResultsBy}{amended}. Do tego czasu wybierz okres bez tego dnia.',
  ),
  busy: m(
    'Your last statement is still being made; wait for it.',
    'Poprzednie zestawienie jest jeszcze przygotowywane; poczekaj na nie.',
  ),
}

/** PUB-2 */
function requireResultsOut(venue: OpenVenue, dates: IsoDate[]): void {
  const { state } = venue
  const date = dates.find((one) => {
    const day = state.records.days.find(one)
    // An OTC day has nothing to hold back before its acceptance.
    return (day?.kinds.RPM !== 'otc' || day.accepted) && !areOtcResultsOut(state, one, venue.now())
  })
  if (!date) return
  const values = { date: { date }, ...figuresIn(TEXT.heldBack, rulesOn(state.amendments, date)) }
  throw new Problem(TEXT.heldBack, values, { code: 'unavailable' })
}

export async function statementFor(
  venue: OpenVenue,
  member: string,
  { date, to = date, format, language }: z.output<typeof statementMethod.params>,
): Promise<OutgoingFile> {
  const most = TERMINAL_LIMITS.statementDays
  if (daysBetween(date, to) >= most) throw new Problem(TEXT.tooLong, { most })
  const request = { paper: 'member-statement', member, date, to }
  const paper = await inTurn(venue.part(TerminalState).statements, member, TEXT.busy, () =>
    venue.part(PaperJobs).run('terminal statement', (source) => makePaper(source, { request, format, language })),
  )
  // Asked last, since the acceptance may have run meanwhile.
  requireResultsOut(venue, datesBetween(date, to))
  return outgoingFile(paper)
}
