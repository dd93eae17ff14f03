import { request, switchVenue, toast, useCurrentVenue } from '#renderer/kit/index.ts'
import {
  branchMethod,
  leavePastMethod,
  lookBackMethod,
  type Moment,
  type TravelRange,
} from '#shared/api/time-travel.ts'
import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Time travel', 'Podróż w czasie'),
  look: m('Look at this moment', 'Pokaż tę chwilę'),
  branch: m('Rehearse from here', 'Rozpocznij próbę od tej chwili'),
}
const BRANCHED = m(
  'This is a new rehearsal, with its clock paused. Its members trade once the clock runs. The original is unchanged.',
  'To nowa próba, z zatrzymanym zegarem. Członkowie zaczną handlować, gdy zegar ruszy. Oryginał pozostał bez zmian.',
)

type Past = TravelRange['past']

// From a view of the past, another moment is opened from the original venue.

export async function lookAt(moment: Moment, past: Past): Promise<void> {
  const { venue } = await request(lookBackMethod, { moment }, past?.origin)
  switchVenue(venue)
}

export async function leavePast({ origin }: NonNullable<Past>, next = origin): Promise<void> {
  const { id = '' } = useCurrentVenue.getState()
  switchVenue(next)
  await request(leavePastMethod, { past: id }, origin)
}

export async function branchFrom(moment: Moment, past: Past, inventNames = false): Promise<void> {
  const { venue } = await request(branchMethod, { moment, inventNames }, past?.origin)
  if (past) await leavePast(past, venue)
  else switchVenue(venue)
  toast(BRANCHED)
}
