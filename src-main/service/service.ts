import { isLocked } from '#main/store/problems.ts'
import { Problem } from '#shared/problem.ts'
import { apiOf, type Api } from './api.ts'
import { clearLeftovers } from './backups/leftovers.ts'
import { Client } from './client.ts'
import type { DeskService, Link, Peer, WorkstationOptions } from './desk-service.ts'
import { FEATURES } from './features.ts'
import type { Feature } from './handler.ts'
import { liveFileOf } from './live/live-file.ts'
import { Workstation } from './workstation.ts'

/** A workstation with its features, which clients can connect to. */
export class Service extends Workstation implements DeskService {
  readonly api: Api

  constructor(options: WorkstationOptions, features: readonly Feature[]) {
    const parts = features.flatMap((feature) => feature.parts ?? [])
    super(options, parts)
    this.api = apiOf(features)
  }

  connect(peer: Peer): Link {
    return new Client(this, this.api, peer)
  }
}

/** The live venue opens first. If there is none, or its file cannot be opened, the rehearsal does. */
export async function openWorkstation(options: WorkstationOptions): Promise<Service> {
  const workstation = new Service(options, FEATURES)
  clearLeftovers(workstation)
  if (options.file !== undefined) {
    await workstation.openNamed(options.file)
    return workstation
  }
  try {
    const liveFile = liveFileOf(options.dataFolder)
    if (liveFile !== undefined) workstation.openLive(liveFile)
  } catch (error) {
    // A file that another Parkiet holds is not damaged, and must not be offered for restoring.
    if (!(error instanceof Problem) || isLocked(error)) throw error
    workstation.liveProblem = error.sentence
    options.log(error.sentence)
  }
  if (!workstation.live) workstation.openRehearsal()
  return workstation
}
