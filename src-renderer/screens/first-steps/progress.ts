export const GUIDE_STEPS = ['desk', 'suspend', 'market', 'notify', 'resume', 'announce', 'record'] as const
export type GuideStep = (typeof GUIDE_STEPS)[number]

export interface Progress {
  /** The steps that only ask to look, and have been looked at. */
  seen: readonly GuideStep[]
  /** Leaving out any that was entered in error. */
  suspension: 'none' | 'active' | 'over'
  isNoticeOwed: boolean
}

/** It follows the venue's record, so whoever runs ahead, takes a step back or reloads is met where they are. */
export function stepAt({ seen, suspension, isNoticeOwed }: Progress): GuideStep | 'done' {
  if (suspension === 'none') return seen.includes('desk') ? 'suspend' : 'desk'
  if (suspension === 'active') return !isNoticeOwed ? 'resume' : seen.includes('market') ? 'notify' : 'market'
  if (isNoticeOwed) return 'announce'
  return seen.includes('record') ? 'done' : 'record'
}
