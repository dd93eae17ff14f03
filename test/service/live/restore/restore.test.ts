import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { crossing, opening } from '#test/engine/venue.ts'
import { openLive } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'
import { writeRehearsal } from '#test/support/live-days.ts'

async function mirroredVenue() {
  const live = await openLive('2017-06-13 12:00', opening('').slice(1))
  const folder = tempFolder()
  const admin = await live.signedIn('admin')
  await admin.request('backups.plan', { mirrorFolder: folder, backupFolder: '', keep: 30 })
  for (const command of crossing('PMOZE_A', 1000, '25.40')) await live.venue.submit({ command })
  await expect.poll(async () => (await admin.view('backups.status')).mirror.behind).toBe(0)
  const [mirror] = await admin.request('backups.list', { folder })
  return { live, admin, mirror, folder }
}

test.skipIf(process.platform === 'win32')(
  'LIVE-2: a live venue deleted in mid-session is restored from its mirror, suspended for the gap',
  async () => {
    const { live, admin, mirror, folder } = await mirroredVenue()
    const head = live.venue.journal.head()
    rmSync(join(live.folder, 'live.parkiet'))
    await expect(admin.request('command', { command: { cmd: 'clearing.confirm' } })).rejects.toThrow('has been deleted')

    live.clock.set('12:10')
    const { file } = await admin.request('backups.restore', { path: mirror.path })
    expect(live.venue.stored.path).toBe(file)
    expect(live.venue.journal.row(head.seq)?.hash).toBe(head.hash)
    expect(live.venue.state.instruments.get('PMOZE_A')).toMatchObject({ last: 2540, suspensions: 1 })

    await live.stop()
    await live.start()
    expect(live.venue.stored.path).toBe(file)
    expect((await (await live.signedIn('admin')).view('backups.status')).plan.mirrorFolder).toBe(folder)
  },
)

test('a rehearsal’s desk cannot replace the live venue that is open beside it', async () => {
  const { live, mirror } = await mirroredVenue()
  const before = live.venue
  const rehearsal = live.workstation.openRehearsal()
  await expect(live.connect('desk').request('backups.restore', { path: mirror.path }, rehearsal.id)).rejects.toThrow(
    /live venue/,
  )
  expect(live.venue).toBe(before)
})

test('a live venue whose file is deleted between two runs is missed at the start', async () => {
  const live = await openLive('2017-06-13 12:00')
  writeRehearsal(live)
  await live.stop()
  rmSync(join(live.folder, 'live.parkiet'))
  await live.start()
  expect(live.workstation.liveProblem?.finished.en).toContain('live.parkiet')
})
