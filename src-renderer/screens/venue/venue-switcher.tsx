import './venue.css'
import { Check, GraduationCap, RadioTower, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { COMMON, MenuButton, navigate, useT, useVenue } from '#renderer/kit/index.ts'
import { COPY_MODE } from '#renderer/stores/shown-copy.ts'
import type { ListedVenue } from '#shared/api/venues.ts'
import { goTo, rehearse, SET_UP, useVenues, WORDS } from './venues.ts'

export function VenueSwitcher(): ReactNode {
  const t = useT()
  const current = useVenue()
  const venues = useVenues()
  const open = venues?.open ?? []
  const nameOf = ({ attempt, name }: ListedVenue): string => (attempt ? t(attempt) : name)
  function labelOf(venue: ListedVenue): string {
    const { id, mode, file, isCopy } = venue
    const name = nameOf(venue)
    const hasTwin = open.some((other) => other.id !== id && other.mode === mode && nameOf(other) === name)
    return `${t(isCopy ? COPY_MODE : COMMON[mode])}: ${name || file}${name && hasTwin ? ` (${file})` : ''}`
  }
  return (
    <MenuButton
      variant="quiet"
      className="venue-switcher"
      actions={[
        ...open.map((venue) => ({
          label: labelOf(venue),
          icon: venue.id === current?.id ? Check : venue.mode === 'live' ? RadioTower : GraduationCap,
          onAction: () => venue.id !== current?.id && goTo(venue.id),
        })),
        open.every(({ mode }) => mode === 'live') && { label: WORDS.rehearse, icon: GraduationCap, onAction: rehearse },
        venues?.canSetUp === true && { label: WORDS.setUp, icon: Plus, onAction: () => navigate(SET_UP) },
      ]}
    >
      <span className="truncate">{current?.profile.name || t(WORDS.title)}</span>
    </MenuButton>
  )
}
