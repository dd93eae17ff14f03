import staticFiles from '@fastify/static'
import websocket from '@fastify/websocket'
import fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import type { DeskService } from '#main/service/desk-service.ts'
import { SECURITY_HEADERS } from '#shared/api/content-security-policy.ts'
import { m } from '#shared/text/message.ts'
import { listen, LOOPBACK } from './listen.ts'
import { serveDeskSocket, MAX_MESSAGE_BYTES } from './socket.ts'
import { isToken } from './token.ts'
import { isForLoopback, isFromOurPage, turnAway } from './turn-away.ts'

export interface WebHostOptions {
  /** 0 takes any free port. */
  port?: number
  token: string
  rendererFolder: string
  /** Called once the port is ours, so that a port in use touches no venue. */
  openService(): Promise<DeskService>
}

export interface WebHost {
  /** All that is needed to open the desk. */
  readonly url: string
  /** Also closes the service. */
  close(): Promise<void>
}

const WRONG_ADDRESS = m(
  'Open the desk at the full address that Parkiet printed when it started.',
  'Otwórz pulpit pod pełnym adresem, który Parkiet wypisał przy uruchomieniu.',
)
const NOT_READY = m('The desk is not open at the moment.', 'Pulpit jest w tej chwili niedostępny.')

export async function startWebHost({ port, token, rendererFolder, openService }: WebHostOptions): Promise<WebHost> {
  let service: DeskService | undefined
  const app = fastify({ forceCloseConnections: true })
  await app.register(websocket, {
    options: { maxPayload: MAX_MESSAGE_BYTES },
    // A closing handshake would wait for a page that may never answer.
    preClose: () => app.websocketServer.clients.forEach((client) => client.terminate()),
  })
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(SECURITY_HEADERS)
    if (!isForLoopback(request) || !isFromOurPage(request)) return turnAway(reply, 403, WRONG_ADDRESS)
    return service ? undefined : turnAway(reply, 503, NOT_READY)
  })
  // The built files are the same for everyone; the page and the socket are the chair's.
  await app.register(staticFiles, { root: rendererFolder, index: false })
  const onRequest = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply | undefined> =>
    isToken((request.query as { token?: unknown }).token, token) ? undefined : turnAway(reply, 403, WRONG_ADDRESS)
  app.get('/', { onRequest }, (_, reply) => reply.sendFile('index.html'))
  app.get('/ws', { onRequest, websocket: true }, (socket) =>
    service ? serveDeskSocket(socket, service) : socket.terminate(),
  )
  app.get('/favicon.ico', (_, reply) => reply.code(204).send())

  const close = async (): Promise<void> => {
    const open = service
    service = undefined
    await app.close()
    await open?.close()
  }
  try {
    const taken = await listen(app, port)
    service = await openService()
    return { url: `http://${LOOPBACK}:${taken}/?token=${token}`, close }
  } catch (error) {
    await close()
    throw error
  }
}
