import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { tellCommand } from '#shared/story/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Values } from '#shared/text/translate.ts'
import type { Api } from '../api.ts'
import type { Context, Handler } from '../handler.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import { callerIn, signInFirst, type Caller } from './caller.ts'
import { IN_THE_PAST, ONLY_A_COPY } from './read-only.ts'
import { STAFF, TRAINEE, type Roles } from './roles.ts'
import { requireStaffMaySend } from './staff-orders.ts'

const TEXT = {
  locked: m('The desk is locked.', 'Pulpit jest zablokowany.'),
  auditor: m(
    'An auditor can read the record, but not change it.',
    'Audytor może przeglądać zapisy, ale nie może ich zmieniać.',
  ),
  administrator: m('Only an administrator can do this.', 'Może to zrobić tylko administrator.'),
  denied: m('“{name}” is not open to you here.', 'Nie masz tu dostępu do „{name}”.'),
  command: m('You cannot send this here: {command}.', 'Nie możesz tu wysłać tego polecenia: {command}.'),
  usesFiles: m(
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
const STAFF_FIELDS = ['by', 'ref', 'note', 'decider', 'decidedAt', 'answers', 'onBehalf', 'expect']

const denied = (why: Message, values?: Values): Problem => new Problem(why, values, { code: 'denied' })

function denial(roles: Roles, { role }: Caller): Problem | undefined {
  if (role === 'nobody-at-desk' || role === 'nobody-at-terminal') return signInFirst()
  if (role === 'locked') return denied(TEXT.locked)
  if (role === 'broker' || role === 'public' || !roles.includes('administrator')) return undefined
  return denied(role === 'auditor' ? TEXT.auditor : TEXT.administrator)
}

/** Whether a connection may see the live venue's record. Whoever could open a file by itself may see that file. */
export const maySeeLiveRecord = ({ workstation: { live, liveProblem }, connection }: Context): boolean =>
  live ? !live.isClosed && STAFF.includes(callerIn(live, connection).role) : liveProblem === null

export function requireEndpoint({ name, roles, usesFiles, restores }: Handler, context: Context): void {
  const { caller, workstation, connection, venue } = context
  if (!roles.includes(caller.role)) throw denial(roles, caller) ?? denied(TEXT.denied, { name })
  if (venue.origin && (usesFiles || (roles.includes('administrator') && !roles.includes('auditor'))))
    throw new Problem(IN_THE_PAST)
  if (venue.copy && !roles.includes('auditor') && !restores) throw denied(ONLY_A_COPY)
  if (caller.role !== 'trainee' && !venue.copy) return
  if (!venue.copy && !maySeeLiveRecord(context) && holdsRealNames(venue)) throw signInFirst()
  const live = usesFiles && workstation.live
  if (live && !roles.includes(callerIn(live, connection).role)) throw denied(TEXT.usesFiles)
}

function requireCommand(command: unknown, { commandRoles }: Api, { caller, venue }: Context): Record<string, unknown> {
  const fields = isObject(command) ? command : {}
  // A rehearsal's desk may send an unknown command, so that the engine says what is wrong with it.
  const roles = (typeof fields.cmd === 'string' ? commandRoles.get(fields.cmd) : undefined) ?? TRAINEE
  if (!roles.includes(caller.role))
    throw denial(roles, caller) ?? denied(TEXT.command, { command: tellCommand(command) })
  if (fields.at !== undefined) throw new Problem(TEXT.at)
  const isStaff = caller.role !== 'broker' && caller.role !== 'trainee'
  if (isStaff && fields.cmd === 'otc.withdraw' && fields.ref === undefined) throw new Problem(TEXT.letter)
  if (isStaff) requireStaffMaySend(venue.state, fields)
  return fields
}

/** Checks a command, and puts a broker's member into it. */
export function admittedCommand(command: unknown, api: Api, context: Context): unknown {
  const fields = requireCommand(command, api, context)
  // The engine refuses a batch within a batch.
  if (fields.cmd === 'batch' && Array.isArray(fields.commands))
    for (const part of fields.commands) requireCommand(part, api, context)
  const { member } = context.caller
  if (member === null) return command
  const field = STAFF_FIELDS.find((name) => fields[name] !== undefined)
  if (field) throw denied(TEXT.field, { field })
  if (fields.member !== undefined && fields.member !== member) throw denied(TEXT.otherMember, { member })
  return { ...fields, member }
}
