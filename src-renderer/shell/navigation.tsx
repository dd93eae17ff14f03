import type { ReactNode } from 'react'
import { dutiesView } from '#shared/api/today.ts'
import { countDuties } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'
import { routeTo, useRoute, useT, useViewState } from '../kit/index.ts'
import { placeOfDuty, screens, type Screen } from './screen.ts'
import { navigation } from './compose.ts'

const entryOf = (screen: Screen | undefined): string | undefined => screen?.under ?? screen?.route

export function Navigation(): ReactNode {
  const t = useT()
  const shown = useRoute((route) => route.screen) || screens[0]?.route
  const current = entryOf(screens.find(({ route }) => route === shown))
  const owing = Map.groupBy(useViewState(dutiesView, {}).data ?? [], (duty) => entryOf(placeOfDuty(duty)?.screen))
  return (
    <nav className="navigation" aria-label={t(m('Screens', 'Ekrany'))}>
      {navigation.map(({ name, heading, screens: listed }) => (
        <div key={name} className={`navigation-${name}`}>
          {heading && <p className="eyebrow">{t(heading)}</p>}
          {listed.map((screen) => {
            const owed = countDuties(owing.get(screen.route) ?? [])
            return (
              <a
                key={screen.route}
                href={routeTo(screen.route)}
                title={t(screen.title)}
                aria-current={screen.route === current ? 'page' : undefined}
              >
                <screen.icon />
                <span className="truncate">{t(screen.title)}</span>
                {/* "Needs you" says the same in words. */}
                {owed > 0 && (
                  <span className="count" aria-hidden>
                    {owed}
                  </span>
                )}
              </a>
            )
          })}
        </div>
      ))}
    </nav>
  )
}
