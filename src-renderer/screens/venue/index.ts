export { LiveDuties } from './live-duties.tsx'
export { LiveStopped } from './live-stopped.tsx'
export { RestoredPasswords } from './recovery/restored-passwords.tsx'
export { WhatItLacks } from './recovery/what-it-lacks.tsx'
export {
  goTo,
  rehearse,
  SET_UP,
  useIsAdministrator,
  useIsTerminalOff,
  useLiveVenue,
  useVenues,
  WORDS,
} from './venues.ts'
