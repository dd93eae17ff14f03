import { create } from 'zustand'

/** `#/error-trades/E-1?tab=papers` is the screen `error-trades`, the path `['E-1']` and the query `{ tab: 'papers' }`. */
export interface Route {
  screen: string
  path: readonly string[]
  query: Readonly<Record<string, string | undefined>>
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}

function readRoute(): Route {
  const [place = '', query = ''] = location.hash.replace(/^#\/?/, '').split('?')
  const [screen = '', ...path] = place.split('/').filter(Boolean).map(decoded)
  return { screen, path, query: Object.fromEntries(new URLSearchParams(query)) }
}

export const useRoute = create<Route>(readRoute)
// Unlike `hashchange`, this comes with the click itself, so the next key or click meets the new screen.
addEventListener('popstate', () => useRoute.setState(readRoute()))

/** An `href`: `routeTo('otc')`, or `routeTo(['error-trades', id], { tab: 'papers' })`. */
export function routeTo(place: string | readonly (string | number)[], query: Route['query'] = {}): string {
  const path = (typeof place === 'string' ? [place] : place).map((part) => encodeURIComponent(part)).join('/')
  const given = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined)
  return `#/${path}${given.length > 0 ? `?${new URLSearchParams(given).toString()}` : ''}`
}

export function navigate(href: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', href)
  else history.pushState(null, '', href)
  useRoute.setState(readRoute())
}

/** Changes some of the query's values, and adds no step to the history. */
export function setQuery(change: Route['query']): void {
  const { screen, path, query } = useRoute.getState()
  navigate(routeTo([screen, ...path], { ...query, ...change }), { replace: true })
}
