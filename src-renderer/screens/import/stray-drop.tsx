import { useEffect } from 'react'

function ignore(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  event.dataTransfer.dropEffect = 'none'
}

/** Ignores a file dropped outside a drop target: the browser would open it in place of the desk. */
export function StrayDrop(): null {
  useEffect(() => {
    const mounted = new AbortController()
    for (const type of ['dragover', 'drop'] as const) window.addEventListener(type, ignore, { signal: mounted.signal })
    return () => mounted.abort()
  }, [])
  return null
}
