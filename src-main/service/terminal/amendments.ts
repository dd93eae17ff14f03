import type { State } from '#main/engine/state/state.ts'
import type { TerminalVenue } from '#shared/api/terminal.ts'
import { printTerms } from '#shared/commands/amendments.ts'

/** The rules are public; who decided, and why, is not. */
export const publicAmendments = ({ amendments }: State): TerminalVenue['amendments'] =>
  amendments
    .filter(({ withdrawn }) => !withdrawn)
    .map(({ id, resolution, market, rulebook, from, set }) => ({
      id,
      resolution,
      market,
      rulebook,
      from,
      set: printTerms(set),
    }))
