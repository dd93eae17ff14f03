import type { RulebookId } from '#shared/vocabulary.ts'
import { ee2017 } from './ee-2017.ts'
import { ozeLegacy } from './oze-legacy.ts'
import { oze } from './oze.ts'
import { rif2017 } from './rif-2017.ts'
import type { Rulebook } from './rulebook.ts'

export const RULEBOOKS: Record<RulebookId, Rulebook> = {
  'ee-2017': ee2017,
  oze,
  'oze-legacy': ozeLegacy,
  'rif-2017': rif2017,
}
