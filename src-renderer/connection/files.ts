import type { OutgoingFile } from '#shared/api/protocol.ts'

const URL_LIFETIME_MS = 60_000
/** A blob shares the page's origin, so only what cannot run a script is opened in a tab. */
const SAFE_IN_A_TAB = new Set(['application/pdf', 'image/png', 'image/jpeg'])

export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** A chosen or dropped file, as it travels to the service. */
export async function base64Of(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const CHUNK = 0x8000
  let text = ''
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK))
  }
  return btoa(text)
}

function follow(file: OutgoingFile, how: { download: string } | { target: string }): void {
  const href = URL.createObjectURL(new Blob([bytesOf(file.base64)], { type: file.mediaType }))
  Object.assign(document.createElement('a'), { href, ...how }).click()
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS)
}

/** False if the user cancelled. A browser downloads the file. */
export async function saveFile(file: OutgoingFile): Promise<boolean> {
  if (window.parkiet) return window.parkiet.saveFile(file)
  follow(file, { download: file.name })
  return true
}

/** Opens a file in the system's own program. A browser shows it in a new tab, or downloads it. */
export async function openFile(file: OutgoingFile): Promise<void> {
  if (window.parkiet) return window.parkiet.openFile(file)
  follow(file, SAFE_IN_A_TAB.has(file.mediaType) ? { target: '_blank' } : { download: file.name })
}
