import { lazy } from 'react'
import { m } from '#shared/text/message.ts'
import { defineVenueTab } from '../venue/define-tab.ts'

export default defineVenueTab({
  id: 'terminal',
  label: m('Member terminal', 'Terminal członków'),
  order: 40,
  component: lazy(() => import('./door.tsx')),
})
