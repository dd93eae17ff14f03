// What differs on Windows, as far as it can be tried on any system.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runWindow } from '#main/hosts/cli/window.ts'
import { dataFolder } from '#main/hosts/data-folder.ts'
import { isOnNetwork, isUncPath } from '#main/service/live/network-path.ts'
import { tempFolder } from '#test/support/temp.ts'

test('on Windows new data stays on the computer, and data in the roaming profile is still found', () => {
  const env = { LOCALAPPDATA: tempFolder(), APPDATA: tempFolder() }
  const [local, roaming] = Object.values(env).map((folder) => join(folder, 'Parkiet', 'data'))
  expect(dataFolder(env, 'win32')).toBe(local)
  mkdirSync(roaming, { recursive: true })
  expect(dataFolder(env, 'win32')).toBe(roaming)
  mkdirSync(local, { recursive: true })
  expect(dataFolder(env, 'win32')).toBe(local)
  writeFileSync(join(roaming, 'live-venue.txt'), 'restored.parkiet')
  expect(dataFolder(env, 'win32')).toBe(roaming)
  writeFileSync(join(local, 'live.parkiet'), '')
  expect(dataFolder(env, 'win32')).toBe(local)
})

test('a share is told from a local disk', () => {
  const shares = [String.raw`\\serwer\giełda\live.parkiet`, String.raw`\\?\UNC\serwer\giełda`, '//serwer/giełda']
  const local = [String.raw`C:\Users\live.parkiet`, String.raw`\\?\C:\live.parkiet`, String.raw`\\.\D:\a`]
  expect([...shares, ...local].filter(isUncPath)).toEqual(shares)
  expect(isOnNetwork(tempFolder())).toBe(false)
})

test.skipIf(process.platform === 'win32')('Ctrl+C asks the window to quit, and sends it no signal', async () => {
  const folder = tempFolder()
  const [binary, diary] = [join(folder, 'electron.cjs'), join(folder, 'diary')]
  const window = `#!${process.execPath}
    const note = (line) => require('node:fs').appendFileSync(${JSON.stringify(diary)}, line)
    process.on('disconnect', () => note(', closed'))
    note('opened')`
  writeFileSync(binary, window, { mode: 0o755 })
  vi.stubEnv('DISPLAY', 'a stand-in')
  onTestFinished(() => void vi.unstubAllEnvs())
  const stop = new AbortController()
  const ended = runWindow(undefined, { language: 'en' }, stop.signal, binary)
  await vi.waitUntil(() => existsSync(diary), 30_000)
  stop.abort()
  expect([await ended, readFileSync(diary, 'utf8')]).toEqual([undefined, 'opened, closed'])
})
