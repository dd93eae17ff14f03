import { realpathSync, statfsSync } from 'node:fs'

/** `\\server\share`, also in its long form; not `\\?\C:` or `\\.\C:`. */
export const isUncPath = (path: string): boolean => /^[\\/]{2}(?:[?.][\\/]UNC[\\/]|(?![?.][\\/]))/i.test(path)

/** What Linux's `statfs` says of NFS, and of SMB through its three drivers. */
const NETWORK_FILE_SYSTEMS = new Set([0x69_69, 0x51_7b, 0xff_53_4d_42, 0xfe_53_4d_42])

/** SQLite's locks and its log cannot be relied on there. macOS does not tell Node. */
export function isOnNetwork(file: string): boolean {
  try {
    // The system's own resolving also turns a mapped drive into its share.
    if (process.platform === 'win32') return isUncPath(file) || isUncPath(realpathSync.native(file))
    return process.platform === 'linux' && NETWORK_FILE_SYSTEMS.has(statfsSync(file).type)
  } catch {
    return false
  }
}
