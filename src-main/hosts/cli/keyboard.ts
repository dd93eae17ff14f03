import { fstatSync, openSync } from 'node:fs'
import { ReadStream } from 'node:tty'

/**
 * Standard input. Parkiet.exe is no console program, so unless something is piped in, Windows gives it the null device
 * even in a console. The console's keyboard can still be opened by name.
 */
export function standardInput(): NodeJS.ReadStream {
  const { stdin, platform, versions } = process
  if (platform !== 'win32' || !versions.electron || stdin.isTTY) return stdin
  try {
    return fstatSync(0).isCharacterDevice() ? new ReadStream(openSync('\\\\.\\CONIN$', 'r+')) : stdin
  } catch {
    return stdin
  }
}
