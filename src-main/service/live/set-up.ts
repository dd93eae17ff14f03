import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync } from 'node:fs'
import { execute } from '#main/engine/engine.ts'
import { Refused } from '#main/engine/refuse.ts'
import { History } from '#main/engine/state/history.ts'
import { createState } from '#main/engine/state/state.ts'
import { explained } from '#main/store/problems.ts'
import type { ExchangeDetails } from '#shared/api/venues.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { OpenVenue } from '../open-venue.ts'
import { storePassword, type PasswordHash } from '../people/passwords.ts'
import type { Workstation } from '../workstation.ts'
import { markAsNew } from './live-clock.ts'
import { liveFileOf, newLiveFile } from './live-file.ts'

const ONE_ALREADY = m(
  'This computer has a live venue already. It opens when Parkiet is started without a file.',
  'Ten komputer ma już giełdę rzeczywistą. Otwiera się ona, gdy Parkiet jest uruchamiany bez wskazania pliku.',
)

/** Also when the former venue's file is lost or damaged; a damaged one is left where it is. */
export function canSetUp({ live, liveProblem, options }: Workstation): boolean {
  return !live && (liveProblem !== null || !existsSync(liveFileOf(options.dataFolder) ?? ''))
}

export function createLiveVenue(
  workstation: Workstation,
  exchange: ExchangeDetails,
  { id, name, hash }: { id: string; name: string; hash: PasswordHash },
): OpenVenue {
  if (!canSetUp(workstation)) throw new Problem(ONE_ALREADY)
  const at = workstation.wallClock.now()
  const sender = { id, name: name.trim(), role: 'administrator' } as const
  const commands: CommandInput[] = [
    { cmd: 'venue.open', mode: 'live', name: exchange.name, seed: randomBytes(32).toString('hex') },
    { cmd: 'venue.describe', ...Object.fromEntries(Object.entries(exchange).filter(([, given]) => given !== '')) },
    { cmd: 'person.add', id, name, role: 'administrator' },
    { cmd: 'person.sign-in', id },
  ]
  // Tried in memory first, so that a slip leaves no file behind.
  const trial = createState(new History())
  for (const command of commands) {
    const { refusal } = execute(trial, command, at, sender)
    if (refusal) throw new Refused(refusal)
  }

  const { dataFolder } = workstation.options
  explained(dataFolder, () => mkdirSync(dataFolder, { recursive: true }))
  return workstation.openLive(newLiveFile(dataFolder), (stored) => {
    storePassword(stored.settings, id, hash)
    for (const command of commands) stored.execute({ command, at, sender })
    stored.commit()
    markAsNew(stored)
  })
}
