import { defineVenueTab } from './define-tab.ts'
import { People } from './people/people.tsx'
import { WORDS } from './venues.ts'

export default defineVenueTab({ id: 'people', label: WORDS.people, order: 20, mode: 'live', component: People })
