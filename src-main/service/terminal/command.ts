import { TERMINAL_LIMITS, type MemberAnswer } from '#shared/api/terminal.ts'
import { Problem } from '#shared/problem.ts'
import { FIELD_NAMES } from '#shared/text/field-names.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { memberActedFor, type Caller } from '../access/caller.ts'
import { RequestIdReused } from '../commands/requests.ts'
import type { OpenVenue } from '../open-venue.ts'
import { refusalFor, reportsOf } from './answer.ts'
import { RateLimiter } from './rate-limiter.ts'
import { TerminalState } from './state.ts'

const TEXT = {
  tooMany: m(
    'A member may send {most} commands a second, from all its terminals. This one was not taken; send it again in a moment.',
    'Członek giełdy może wysłać ze wszystkich terminali {most} poleceń na sekundę. Tego nie przyjęto; wyślij je ponownie za chwilę.',
  ),
  tooLong: m('“{field}” may have at most {most} characters.', 'Pole „{field}” może mieć najwyżej {most} znaki.'),
  notTaken: m(
    'The venue cannot take commands at the moment. Telephone the session’s chair.',
    'Giełda nie może teraz przyjmować poleceń. Zadzwoń do przewodniczącego sesji.',
  ),
}

function requireWithinRate(venue: OpenVenue, member: string): void {
  const most = TERMINAL_LIMITS.commandsPerMemberPerSecond
  const { limiters } = venue.part(TerminalState)
  const limiter = limiters.get(member) ?? new RateLimiter(most)
  limiters.set(member, limiter)
  if (!limiter.take()) throw new Problem(TEXT.tooMany, { most }, { code: 'busy' })
}

/** These go on the chair's screens and papers. */
function requireShortNames(command: object): void {
  for (const field of ['id', 'account'] as const) {
    const given: unknown = Reflect.get(command, field)
    if (typeof given === 'string' && given.length > TERMINAL_LIMITS.idLength)
      throw new Problem(TEXT.tooLong, { field: sentence(FIELD_NAMES[field]), most: TERMINAL_LIMITS.idLength })
  }
}

/** The access check has let the command through, and put the member's name on it. */
export async function sendForMember(
  venue: OpenVenue,
  caller: Caller,
  { command, requestId }: { command: object; requestId: string },
): Promise<MemberAnswer> {
  const member = memberActedFor(caller)
  requireWithinRate(venue, member)
  requireShortNames(command)
  const reply = await venue.submit({ command, sender: caller.sender, requestId }).catch((cause: unknown) => {
    if (cause instanceof RequestIdReused) throw cause
    // The venue's own message names its file, which members must not see.
    throw new Problem(TEXT.notTaken, {}, { cause, code: 'unavailable' })
  })
  if ('changed' in reply) throw new Problem(TEXT.notTaken, {}, { code: 'unavailable' })
  return reply.ok
    ? { ok: true, reports: reply.events.flatMap((event) => reportsOf(event, member)) }
    : { ok: false, refusal: refusalFor(venue.state, reply.refusal, command, member) }
}
