import { useEffect } from 'react'
import { openPalette } from './palette.tsx'
import { follow, screens } from './screen.ts'

function onKeyDown(event: KeyboardEvent): void {
  const isFind = (event.ctrlKey || event.metaKey) && !event.altKey && event.key?.toLowerCase() === 'k'
  const action = screens
    .flatMap((screen) => screen.actions ?? [])
    .find(({ shortcut }) => shortcut && shortcut === event.key)
  if (!isFind && !action) return
  event.preventDefault()
  follow(action?.target ?? openPalette)
}

/** Listens before any field or dialog does, so that F9 works from anywhere. */
export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown, { capture: true })
    return () => removeEventListener('keydown', onKeyDown, { capture: true })
  }, [])
}
