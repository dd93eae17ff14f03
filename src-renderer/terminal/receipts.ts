import { useEffect, useEffectEvent, useRef, useSyncExternalStore } from 'react'
import { shownMethod, type Announcement } from '#shared/api/terminal.ts'
import { request, useConnectionStatus } from '../kit/index.ts'

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener)
  return () => document.removeEventListener('visibilitychange', listener)
}

const versionOf = ({ number, revision = 0 }: Announcement): string => `${number} ${revision}`

/**
 * Calls back with each announcement that is new or reworded, or that the member missed while away. Once the window is
 * in view it confirms them to the exchange, which counts that as their delivery (HALT-8).
 */
export function useFreshAnnouncements(
  announcements: readonly Announcement[] | undefined,
  onFresh: (fresh: Announcement[]) => void,
): void {
  const tell = useEffectEvent(onFresh)
  const isInView = useSyncExternalStore(onVisibilityChange, () => document.visibilityState === 'visible')
  const isConnected = useConnectionStatus() === 'open'
  const known = useRef<Set<string>>(null)
  const confirmed = useRef(new Set<number>())
  const toldInView = useRef(new Set<number>())

  useEffect(() => {
    if (!announcements) return
    const fresh = announcements.filter((one) => known.current?.has(versionOf(one)) === false)
    known.current = new Set([...(known.current ?? []), ...announcements.map(versionOf)])
    if (fresh.length > 0) tell(fresh)
    if (!isInView || !isConnected) return

    for (const { number } of fresh) toldInView.current.add(number)
    const notices = announcements.map(({ number }) => number).filter((number) => !confirmed.current.has(number))
    if (notices.length === 0) return
    for (const number of notices) confirmed.current.add(number)
    request(shownMethod, { notices }).then(
      (awaited) => {
        const missed = announcements.filter(({ number }) => awaited.includes(number) && !toldInView.current.has(number))
        return missed.length > 0 && tell(missed)
      },
      // It is tried again when the line is back. Until then the chair sees the member as not told.
      () => notices.forEach((number) => confirmed.current.delete(number)),
    )
  }, [announcements, isInView, isConnected])
}
