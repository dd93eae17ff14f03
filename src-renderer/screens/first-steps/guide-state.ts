import { z } from 'zod'
import { create } from 'zustand'
import { request } from '#renderer/kit/index.ts'
import { setSpeedMethod } from '#shared/api/core.ts'
import { startRehearsalMethod } from '#shared/api/rehearsal.ts'
import { goTo } from '../venue/index.ts'
import { GUIDE_STEPS, type GuideStep } from './progress.ts'

const KEY = 'parkiet.guide'
/** On the sample venue, in continuous trading on both markets. */
const SCENE = { date: '2017-06-13', time: '11:20', mood: 'calm', seed: 'first steps' } as const

const guideState = z.object({ venue: z.string().optional(), seen: z.array(z.enum(GUIDE_STEPS)) }).catch({ seen: [] })
type GuideState = z.infer<typeof guideState>

/** The rehearsal that is being guided. Like the choice of venue, it outlives a reload but not the window. */
export const useGuide = create<GuideState>(() => guideState.parse(JSON.parse(sessionStorage.getItem(KEY) ?? 'null')))
useGuide.subscribe((guide) => sessionStorage.setItem(KEY, JSON.stringify(guide)))

/** In a rehearsal of its own, so that nobody is ever led to suspend a venue that matters. */
export async function startGuide(): Promise<void> {
  const venue = await request(startRehearsalMethod, SCENE)
  await request(setSpeedMethod, { speed: 1 }, venue)
  useGuide.setState({ venue, seen: [] })
  goTo(venue)
}

export const markSeen = (step: GuideStep): void => useGuide.setState(({ seen }) => ({ seen: [...seen, step] }))
export const endGuide = (): void => useGuide.setState({ venue: undefined, seen: [] })
