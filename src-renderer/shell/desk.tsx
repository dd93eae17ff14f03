import './shell.css'
import { Compass } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { clockView, venueView } from '#shared/api/core.ts'
import { originOfLook, travelView } from '#shared/api/time-travel.ts'
import { m } from '#shared/text/message.ts'
import {
  Button,
  Callout,
  ConnectionBanner,
  Dialogs,
  EmptyState,
  ErrorBoundary,
  LinkButton,
  Loading,
  routeTo,
  switchVenue,
  useClock,
  useClockFeed,
  useConnectionStatus,
  useCurrentVenue,
  useRoute,
  useT,
  useVenue,
  useViewState,
  ViewProblems,
} from '../kit/index.ts'
import { useShownCopy } from '../stores/shown-copy.ts'
import { Navigation } from './navigation.tsx'
import { NeedsYou } from './needs-you.tsx'
import { screens } from './screen.ts'
import { useShortcuts } from './shortcuts.ts'
import { Gates, Slot } from './slots.tsx'
import { TopBar } from './top-bar.tsx'

const TEXT = {
  noScreen: m('There is no such screen.', 'Nie ma takiego ekranu.'),
  toToday: m('Go to Today', 'Przejdź do ekranu Dziś'),
  firstVenue: m('Open the first venue', 'Otwórz pierwszą giełdę'),
  fault: m('The venue takes no commands', 'Giełda nie przyjmuje poleceń'),
}

function CurrentScreen(): ReactNode {
  const t = useT()
  const { screen: route, path, query } = useRoute()
  const screen = route === '' ? screens[0] : screens.find((one) => one.route === route)
  const title = screen && t(screen.title)
  useEffect(() => {
    document.title = title ? `${title} · Parkiet` : 'Parkiet'
  }, [title])
  if (!screen) {
    return (
      <EmptyState icon={Compass} title={TEXT.noScreen}>
        <LinkButton href={routeTo('today')} label={TEXT.toToday} />
      </EmptyState>
    )
  }
  return (
    <ErrorBoundary key={screen.route}>
      <screen.component path={path} query={query} />
    </ErrorBoundary>
  )
}

/** A new screen takes the focus, so that Tab goes on in it and not through the rest of the navigation. */
function Main(): ReactNode {
  const main = useRef<HTMLElement>(null)
  const screen = useRoute((route) => route.screen)
  useEffect(() => {
    main.current?.scrollTo(0, 0)
    if (document.activeElement?.matches('body, nav *')) main.current?.focus()
    // oxlint-disable-next-line react/exhaustive-effect-dependencies -- it runs for each new screen
  }, [screen])
  return (
    <main ref={main} tabIndex={-1}>
      <CurrentScreen />
    </main>
  )
}

function Workplace(): ReactNode {
  const t = useT()
  const fault = useVenue()?.fault
  const travel = useViewState(travelView, {})
  const isPast = Boolean(travel.data?.past)
  const isCopy = useShownCopy() !== null
  useShortcuts()
  return (
    <div className="desk">
      <TopBar isPast={isPast} />
      <div className="banners">
        <ConnectionBanner />
        {fault && !isCopy && !isPast && (
          <Callout tone="danger" title={TEXT.fault}>
            {t(fault)}
          </Callout>
        )}
        <ViewProblems />
        <Slot name="banner" props={{}} />
      </div>
      <Navigation />
      <Main />
      <aside className="side">
        <ErrorBoundary>
          <NeedsYou />
        </ErrorBoundary>
        <Slot name="side" props={{}} />
      </aside>
      <Slot name="overlay" props={{}} />
      <Dialogs />
    </div>
  )
}

/** Screens are drawn once the venue, its time and whether it is the past are known, and anew for another venue. */
function VenueDesk({ hasClock }: { hasClock: boolean }): ReactNode {
  const t = useT()
  const chosen = useCurrentVenue((current) => current.id)
  const { data: venue, problem, problemCode } = useViewState(venueView, {})
  const travel = useViewState(travelView, {})
  const originOfLostLook = problemCode === 'unavailable' ? originOfLook(chosen) : undefined
  useEffect(() => {
    if (originOfLostLook) switchVenue(originOfLostLook)
  }, [originOfLostLook])
  if (venue && hasClock && (travel.data || travel.problem)) return <Workplace key={venue.id} />
  const wayOut = chosen !== undefined && <Button small label={TEXT.firstVenue} onPress={() => switchVenue(undefined)} />
  return (
    <div className="banners">
      <ConnectionBanner />
      {problem ? (
        <Callout tone="danger" actions={wayOut}>
          {t(problem)}
        </Callout>
      ) : (
        <Loading />
      )}
    </div>
  )
}

export function Desk(): ReactNode {
  const hasClock = useClock((clock) => clock.isSet)
  return (
    <>
      <ClockFeed />
      <Gates>
        <VenueDesk hasClock={hasClock} />
      </Gates>
    </>
  )
}

function ClockFeed(): ReactNode {
  useClockFeed(useViewState(clockView, {}).data, useConnectionStatus() === 'open')
  return null
}
