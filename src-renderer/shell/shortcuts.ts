import { useEffect, useEffectEvent } from 'react'
import { m } from '#shared/text/message.ts'
import { toast, useIsWritable } from '../kit/index.ts'
import { openPalette } from './palette.tsx'
import { follow, screens } from './screen.ts'

const READ_ONLY = m(
  'Here you can read the record, but not change it.',
  'Tu można przeglądać zapisy, ale nie można ich zmieniać.',
)

/** Listens before any field or dialog does, so that F9 works from anywhere. */
export function useShortcuts(): void {
  const isWritable = useIsWritable()
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isFind = (event.ctrlKey || event.metaKey) && !event.altKey && event.key?.toLowerCase() === 'k'
    const action = screens
      .flatMap((screen) => screen.actions ?? [])
      .find(({ shortcut }) => shortcut && shortcut === event.key)
    if (!isFind && !action) return
    event.preventDefault()
    if (!action?.writes || isWritable) follow(action?.target ?? openPalette)
    else if (!event.repeat) toast(READ_ONLY, 'neutral')
  })
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event)
    addEventListener('keydown', listener, { capture: true })
    return () => removeEventListener('keydown', listener, { capture: true })
  }, [])
}
