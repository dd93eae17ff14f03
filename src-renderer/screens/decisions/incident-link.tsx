import { FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton, routeTo } from '#renderer/kit/index.ts'
import { incidentKey, type IncidentName } from '#shared/records/incidents.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'

export const IncidentLink = ({ small, ...name }: IncidentName & { small?: boolean }): ReactNode => (
  <LinkButton
    small={small}
    icon={FileText}
    label={DECISION_WORDS.report}
    href={routeTo('suspensions', { tab: 'incidents', incident: incidentKey(name) })}
  />
)
