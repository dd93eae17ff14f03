import type { ReactNode } from 'react'
import { Callout, LinkButton, useIsLive, useT, useView } from '#renderer/kit/index.ts'
import { liveView, recoveryView } from '#shared/api/live.ts'
import { lostNothing, type LostAccess, type Restore } from '#shared/records/restore.ts'
import { ACCESS_CHANGES } from '#shared/story/restore.ts'
import { m } from '#shared/text/message.ts'
import { RECOVERY, WORDS } from '../venues.ts'

const TEXT = {
  old: m(
    'Logins and passwords are those of {since}. Close any login that should no longer work, and replace any password that was changed because others knew it.',
    'Loginy i hasła są takie jak {since}. Zamknij loginy, które nie powinny już działać, i zmień hasła, które zmieniono dlatego, że poznał je ktoś inny.',
  ),
}

/** What a restore has done to who may sign in. */
export function OldAccess({ restore, people }: { restore: Restore; people: LostAccess[] }): ReactNode {
  const t = useT()
  return (
    <>
      {t(TEXT.old, { since: { dateTime: restore.since } })}
      {people.length > 0 && (
        <ul className="venue-missed">
          {people.map(({ id, name, change }) => (
            <li key={`${id} ${change}`}>
              <strong>{name}</strong> ({id}): {t(ACCESS_CHANGES[change])}
            </li>
          ))}
        </ul>
      )}
    </>
  )
}

/** Beside the list of people, until somebody confirms that it was reviewed. */
export function AccessAfterRestore(): ReactNode {
  const isLive = useIsLive()
  const gaps = useView(liveView, isLive ? {} : null)?.gaps ?? []
  const checked = useView(recoveryView, gaps.length > 0 ? {} : null)?.checked
  const back = <LinkButton small href={RECOVERY} label={WORDS.recovery} />
  return gaps.map(
    ({ id, restore }) =>
      restore &&
      !lostNothing(restore) &&
      checked?.[id]?.includes('people') === false && (
        <Callout key={id} tone="warning" actions={back}>
          <OldAccess restore={restore} people={restore.items.people} />
        </Callout>
      ),
  )
}
