import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { tellCommand } from '#shared/story/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Values } from '#shared/text/translate.ts'
import { ONLY_A_COPY, RESTORING } from '../backups/copy-access.ts'
import type { Context } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import type { Presence } from '../people/presence.ts'
import { IN_THE_PAST } from '../time-travel/past-access.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import { callerIn, signInFirst, type Caller } from './caller.ts'
import { requireStaffMaySend } from './staff-orders.ts'
import { ACCESS, COMMAND_CARRIERS, type Grant, type Standing } from './table.ts'

const TEXT = {
  locked: m('The desk is locked.', 'Pulpit jest zablokowany.'),
  auditor: m(
    'An auditor can read the record, but not change it.',
    'Audytor może przeglądać zapisy, ale nie może ich zmieniać.',
  ),
  administrator: m('Only an administrator can do this.', 'Może to zrobić tylko administrator.'),
  denied: m('“{name}” is not open to you here.', 'Nie masz tu dostępu do „{name}”.'),
  command: m('You cannot send this here: {command}.', 'Nie możesz tu wysłać tego polecenia: {command}.'),
  reaching: m(
    'This reaches beyond the rehearsal or copy, to this computer’s files. Sign in to the live venue first, with a role that may do it.',
    'Ta czynność wykracza poza próbę lub kopię i sięga do plików tego komputera. Najpierw zaloguj się do giełdy rzeczywistej w roli, która na to pozwala.',
  ),
  at: m(
    'A command cannot name its own time (“at”): the venue’s clock gives it.',
    'Polecenie nie może podawać własnego czasu („at”): nadaje go zegar giełdy.',
  ),
  field: m(
    'A member’s command cannot have the field “{field}”.',
    'Polecenie członka nie może zawierać pola „{field}”.',
  ),
  letter: m(
    'The exchange withdraws a deal only on a party’s written request. Give the letter’s reference.',
    'Giełda wycofuje transakcję tylko na pisemny wniosek strony. Podaj numer pisma.',
  ),
  otherMember: m(
    'You are signed in for {member}, and can act only in its name.',
    'Działasz w imieniu członka {member} i tylko w jego imieniu możesz składać polecenia.',
  ),
}

/** What marks a command as the exchange's own. */
const STAFF_FIELDS = ['by', 'ref', 'note', 'decider', 'decidedAt', 'onBehalf', 'expect']

function grantsBy(namesIn: (grant: Grant) => readonly string[] | undefined): ReadonlyMap<unknown, readonly Standing[]> {
  return new Map(ACCESS.flatMap((grant) => (namesIn(grant) ?? []).map((name) => [name, grant.who])))
}

const REACHING = grantsBy(({ reaching }) => reaching)
const ENDPOINTS = new Map([...grantsBy(({ endpoints }) => endpoints), ...REACHING])
const COMMANDS = grantsBy(({ commands }) => commands)

const standingOf = ({ role, door }: Caller): Standing => (role === 'nobody' ? `nobody-at-${door}` : role)

/** A rehearsal's desk may use what the table has not heard of. */
const isGranted = (who: readonly Standing[] | undefined, caller: Caller): boolean =>
  who ? who.includes(standingOf(caller)) : caller.role === 'trainee'

const denied = (why: Message, values?: Values): Problem => new Problem(why, values, { code: 'denied' })

function denial(who: readonly Standing[] | undefined, { role }: Caller): Problem | undefined {
  if (role === 'nobody') return signInFirst()
  if (role === 'locked') return denied(TEXT.locked)
  if (role === 'broker' || !who?.includes('administrator')) return undefined
  return denied(role === 'auditor' ? TEXT.auditor : TEXT.administrator)
}

/** Whether a connection may see a venue's record. */
const isStaffOf = (venue: OpenVenue, presence: Presence): boolean =>
  !venue.isClosed && isGranted(ENDPOINTS.get('venue'), callerIn(venue, presence))

/** Whether it may see what comes from the live venue. A file that was opened alone is open to whoever could do that. */
export const maySeeLiveRecord = ({ workstation: { live, liveProblem }, presence }: Context): boolean =>
  live ? isStaffOf(live, presence) : liveProblem === null

export function requireEndpoint(name: string, context: Context): void {
  const { caller, workstation, presence, venue } = context
  const who = ENDPOINTS.get(name)
  if (!isGranted(who, caller)) throw denial(who, caller) ?? denied(TEXT.denied, { name })
  if (venue.origin && (REACHING.has(name) || (who?.includes('administrator') && !who.includes('auditor'))))
    throw new Problem(IN_THE_PAST)
  if (venue.copy && !who?.includes('auditor') && !RESTORING.has(name)) throw denied(ONLY_A_COPY)
  if (caller.role !== 'trainee' && !venue.copy) return
  if (!venue.copy && !maySeeLiveRecord(context) && holdsRealNames(venue)) throw signInFirst()
  const live = REACHING.has(name) && workstation.live
  if (live && !isGranted(who, callerIn(live, presence))) throw denied(TEXT.reaching)
}

function requireCommand(command: unknown, { caller, venue }: Context): Record<string, unknown> {
  const fields = isObject(command) ? command : {}
  const who = COMMANDS.get(fields.cmd)
  if (!isGranted(who, caller)) throw denial(who, caller) ?? denied(TEXT.command, { command: tellCommand(command) })
  if (fields.at !== undefined) throw new Problem(TEXT.at)
  const isStaff = caller.role !== 'broker' && caller.role !== 'trainee'
  if (isStaff && fields.cmd === 'otc.withdraw' && fields.ref === undefined) throw new Problem(TEXT.letter)
  if (isStaff) requireStaffMaySend(venue.state, fields)
  return fields
}

function admitted(command: unknown, context: Context): unknown {
  const fields = requireCommand(command, context)
  // The engine refuses a batch within a batch.
  if (fields.cmd === 'batch' && Array.isArray(fields.commands))
    for (const part of fields.commands) requireCommand(part, context)
  const { member } = context.caller
  if (member === null) return command
  const field = STAFF_FIELDS.find((name) => fields[name] !== undefined)
  if (field) throw denied(TEXT.field, { field })
  if (fields.member !== undefined && fields.member !== member) throw denied(TEXT.otherMember, { member })
  return { ...fields, member }
}

/** Checks the command that an endpoint carries, and puts a broker's member into it. */
export function admittedParams(name: string, params: unknown, context: Context): unknown {
  if (!COMMAND_CARRIERS.has(name) || !isObject(params)) return params
  return { ...params, command: admitted(params.command, context) }
}
