import { CircleHelp } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { create } from 'zustand'
import { Button, ErrorBoundary, onDemand, topDialogName, useRoute, useT } from '../kit/index.ts'
import type { Place } from './book.ts'
import { topicAt } from './topics.ts'
import { MANUAL } from './words.ts'

const Reader = onDemand(() => import('./reader.tsx'), 'Reader')

const useOpened = create<{ at: Place | string | null; times: number }>(() => ({ at: null, times: 0 }))
const close = (): void => useOpened.setState({ at: null })

function presentTopic(): string {
  const { screen, path, query } = useRoute.getState()
  return topicAt({ screen, part: path[0], tab: query.tab, dialog: topDialogName() })
}

/** At a place or a topic; without one, at the page for what is on the screen. */
export const openManual = (at: Place | string = presentTopic()): void =>
  useOpened.setState(({ times }) => ({ at, times: times + 1 }))

/** The manual's button in the top bar, its key, and the manual itself, which lies over any form and leaves it as it is. */
export function Manual({ topic }: { topic?: string }): ReactNode {
  const t = useT()
  const { at, times } = useOpened()
  useEffect(() => {
    function openOnF1(event: KeyboardEvent): void {
      if (event.key !== 'F1') return
      event.preventDefault()
      if (useOpened.getState().at === null) openManual(topic)
    }
    addEventListener('keydown', openOnF1, { capture: true })
    const stopFollowing = useRoute.subscribe(close)
    return () => {
      removeEventListener('keydown', openOnF1, { capture: true })
      stopFollowing()
      close()
    }
  }, [topic])
  return (
    <>
      <Button
        className="manual-button"
        variant="quiet"
        iconOnly
        icon={CircleHelp}
        label={`${t(MANUAL)} (F1)`}
        onPress={() => openManual(topic)}
      />
      {at !== null && (
        <ErrorBoundary key={times}>
          <Reader at={at} onClose={close} />
        </ErrorBoundary>
      )}
    </>
  )
}
