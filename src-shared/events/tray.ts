import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { CutPage, PagePlace, TrayFile } from '../records/tray.ts'
import type { SetAsideGround } from '../vocabulary.ts'
import type { Event } from './event.ts'

export type TrayEvent =
  | Event<'tray.added', { file: TrayFile; contents: CutPage[] }>
  | Event<'tray.recorded', PagePlace & { sheets: number[]; stamp: Stamp }>
  | Event<'tray.set-aside', { sheets: number[]; ground: SetAsideGround; reason: string | null; stamp: Stamp }>
  | Event<'tray.put-back', { sheets: number[]; stamp: Reasoned }>
