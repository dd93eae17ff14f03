import { useEffect } from 'react'

function ignore(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  event.dataTransfer.dropEffect = 'none'
}

/** A browser opens a file that misses its target in place of the desk, and what was typed would be lost. */
export function StrayDrop(): null {
  useEffect(() => {
    const mounted = new AbortController()
    for (const type of ['dragover', 'drop'] as const) window.addEventListener(type, ignore, { signal: mounted.signal })
    return () => mounted.abort()
  }, [])
  return null
}
