import { create } from 'zustand'
import { navigate, routeTo } from './route.ts'

/** The venue that every message names. Without an id, the workstation's first venue is meant. */
export const useCurrentVenue = create<{ id: string | undefined }>(() => ({
  id: sessionStorage.getItem('parkiet.venue') ?? undefined,
}))

/** Every view on the page follows. The choice outlives a reload, but not the window. */
export function switchVenue(id: string | undefined): void {
  if (id === undefined) sessionStorage.removeItem('parkiet.venue')
  else sessionStorage.setItem('parkiet.venue', id)
  useCurrentVenue.setState({ id })
}

/** The window asks for a venue with `#venue=ID`, when a file has been double-clicked. */
function followAddress(): void {
  const id = /^#venue=([\w-]+)$/.exec(location.hash)?.[1]
  if (id === undefined) return
  navigate(routeTo('today'), { replace: true })
  switchVenue(id)
}

followAddress()
addEventListener('popstate', followAddress)
