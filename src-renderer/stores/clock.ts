import { useEffect } from 'react'
import { create } from 'zustand'
import type { ClockReading } from '#shared/api/core.ts'
import { dateOf, SECOND, type Instant, type IsoDate } from '#shared/time.ts'
import { useCurrentVenue } from './current-venue.ts'

const TICK_MS = 250

/** The venue's time, which in a rehearsal has nothing to do with the computer's. */
export const useClock = create<ClockReading & { isSet: boolean }>(() => ({
  now: Date.now(),
  speed: 0,
  nextDueAt: Date.now(),
  isSet: false,
}))

useCurrentVenue.subscribe((venue, before) => venue.id !== before.id && useClock.setState({ isSet: false }))

/** Keeps the clock running between the service's readings. One component on a page calls it. */
export function useClockFeed(reading: ClockReading | undefined, isConnected = true): void {
  useEffect(() => {
    if (!reading) return undefined
    const receivedAt = performance.now()
    function tick({ now, speed, nextDueAt }: ClockReading): void {
      const estimate = Math.floor(now + speed * (performance.now() - receivedAt))
      const shown = useClock.getState().now
      // A reading that was slow on its way must not make the seconds stutter backwards.
      const isJitter = estimate < shown && shown - estimate < speed * TICK_MS
      useClock.setState({ now: isJitter ? shown : estimate, speed, nextDueAt, isSet: true })
    }
    if (isConnected) tick(reading)
    if (!isConnected || reading.speed === 0) return undefined
    const timer = setInterval(() => tick(reading), TICK_MS)
    return () => clearInterval(timer)
  }, [reading, isConnected])
}

/** The venue's time, rounded down to a step; the component is drawn again at each one. */
export const useNow = (step = SECOND): Instant => useClock(({ now }) => now - (now % step))

export const useToday = (): IsoDate => useClock(({ now }) => dateOf(now))
