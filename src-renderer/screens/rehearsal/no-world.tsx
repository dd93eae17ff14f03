import { GraduationCap, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, EmptyState, LinkButton, Page, request, toast, useIsLive, type Words } from '#renderer/kit/index.ts'
import { bringAliveMethod } from '#shared/api/rehearsal-venue.ts'
import { m } from '#shared/text/message.ts'
import { ROUTES, WORDS } from './words.ts'

const TEXT = {
  alive: m('Simulate its members', 'Symuluj jej członków'),
  done: m('Its members will trade while the clock runs.', 'Jej członkowie będą handlować, gdy zegar ruszy.'),
}

async function bringAlive(): Promise<void> {
  await request(bringAliveMethod, {})
  toast(TEXT.done)
}

/** With `says`, something else is missing than the simulated world. */
export function NoWorld({ title, says }: { title: Words; says?: Words }): ReactNode {
  const isLive = useIsLive()
  return (
    <Page title={title} back={ROUTES.drills}>
      <EmptyState icon={GraduationCap} title={says ?? WORDS.noWorld} hint={WORDS.noWorldHint}>
        <LinkButton href={ROUTES.drills} label={WORDS.drills} />
        {!says && !isLive && <Button icon={Users} label={TEXT.alive} writes onPress={bringAlive} />}
      </EmptyState>
    </Page>
  )
}
