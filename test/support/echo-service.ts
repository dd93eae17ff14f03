import type { DeskService, Peer } from '#main/service/desk-service.ts'

/** For testing the hosts alone: replies to every message with that message, and records what it is asked. */
export class EchoService implements DeskService {
  readonly peers = new Set<Peer>()
  live = false
  caughtUp = 0
  closed = 0

  connect(peer: Peer) {
    this.peers.add(peer)
    return {
      receive: (message: unknown) => peer.send({ type: 'reply', id: 1, result: message }),
      close: () => void this.peers.delete(peer),
    }
  }

  hasLiveVenue() {
    return this.live
  }

  async openBeside(file: string) {
    return file.includes('mirror') ? 'the-copy' : null
  }

  catchUp() {
    this.caughtUp += 1
  }

  async close() {
    this.closed += 1
  }
}
