import { allow, CHAIR } from '../access/roles.ts'
import type { Feature } from '../handler.ts'

export const amendmentsFeature: Feature = {
  handlers: [],
  commands: [allow(CHAIR, 'amendment.record', 'amendment.withdraw', 'amendment.note')],
}
