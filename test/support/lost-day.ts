import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { describeCopy } from '#main/store/copies/catalogue.ts'
import { openLive, type TestWorkstation } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'
import { asExchange, switchTerminalOn } from '#test/service/terminal/venue.ts'
import { BEFORE_THE_FIXING, order } from './live-days.ts'

export const NEW_PASSWORD = 'a staple and a saddle'

export async function cross(live: TestWorkstation, id: string): Promise<void> {
  await asExchange(live, order('BETA', `${id}-s`, 'sell'))
  await asExchange(live, order('ALFA', `${id}-b`, 'buy'))
}

/**
 * A Tuesday with a backup of 10:50 and a mirror of 11:30. Between them come the fixing with trades 1 and 2, trade 3,
 * a new limit, a new person, a closed login and a new password.
 */
export async function dayAfterABackup() {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  const copies = tempFolder()
  const [mirrorFolder, backupFolder] = [join(copies, 'mirror'), join(copies, 'backups')]
  const terminal = await switchTerminalOn(live)
  const admin = await live.signedIn('admin')
  const ticket = await live.connect('terminal').signIn('beta')
  await admin.request('backups.plan', { mirrorFolder, backupFolder, keep: 30 })
  await admin.request('backups.now')

  live.runUntil('11:30')
  await cross(live, 'lost')
  await asExchange(live, { cmd: 'clearing.limit', member: 'ALFA', amount: '70000.00' })
  await admin.request('people.update', { login: 'beta', active: false })
  await admin.request('people.add', { login: 'nowa', name: 'Nina Nowa', role: 'chair', password: NEW_PASSWORD })
  await admin.request('people.password', { login: 'chair', password: NEW_PASSWORD })
  await expect.poll(async () => (await admin.view('backups.status')).mirror.behind).toBe(0)
  const copyIn = (folder: string, ending: string) =>
    describeCopy(join(folder, readdirSync(folder).find((name) => name.endsWith(ending)) ?? ''))
  const [mirror, backup] = [copyIn(mirrorFolder, '-mirror.parkiet'), copyIn(backupFolder, '-manual.parkiet')]
  return { live, admin, ticket, terminal, mirror, backup, copies }
}
