import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isIP, isIPv6, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import staticFiles from '@fastify/static'
import websocket from '@fastify/websocket'
import fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify'
import type { Listener, ListenOptions } from '#main/service/desk-service.ts'
import type { Service } from '#main/service/service.ts'
import { TerminalServer } from '#main/service/terminal/server.ts'
import { SECURITY_HEADERS } from '#shared/api/content-security-policy.ts'
import { PUBLIC_LIMITS, PUBLIC_PATH } from '#shared/api/public-page.ts'
import { TERMINAL_LIMITS } from '#shared/api/terminal.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'
import { readCertificate, type Certificate } from './certificate.ts'
import { LOOPBACK } from './listen.ts'
import { serveTerminalSocket } from './terminal-socket.ts'
import { isToken } from './token.ts'
import { isForLoopback, isFromOurPage, turnAway } from './turn-away.ts'

const PAGE = 'terminal.html'
const PUBLIC_PAGE = 'public.html'
const SLOWEST_REQUEST_MS = 10_000
/** A browser opens several connections to fetch a page. */
const SOCKETS_PER_TERMINAL = 4

const TEXT = {
  wrongAddress: m(
    'Open the terminal at the full address that the exchange gave you.',
    'Otwórz terminal pod pełnym adresem, który podała Giełda.',
  ),
  full: m('Too many terminals are connected.', 'Podłączonych jest zbyt wiele terminali.'),
  notFound: m('There is no such page.', 'Nie ma takiej strony.'),
  noAddress: m(
    '“{address}” is no IP address. Give one of this computer’s, such as 192.0.2.10, or 0.0.0.0 for all of them.',
    '„{address}” nie jest adresem IP. Podaj jeden z adresów tego komputera, np. 192.0.2.10, albo 0.0.0.0 dla wszystkich.',
  ),
  cannotListen: m(
    'Port {port} of {address} cannot be used ({code}).',
    'Nie można użyć portu {port} pod adresem {address} ({code}).',
  ),
}

const LISTENING_FAULTS: Record<string, Message> = {
  EADDRINUSE: m('Port {port} is in use; choose another.', 'Port {port} jest zajęty; wybierz inny.'),
  EACCES: m(
    'The system does not let you use port {port}; choose one above 1023.',
    'System nie pozwala użyć portu {port}; wybierz port powyżej 1023.',
  ),
  EADDRNOTAVAIL: m('{address} is not this computer’s address.', '{address} nie jest adresem tego komputera.'),
}

/** The built files that the pages lead to, and so none of the desk's screens. */
function assetsOf(folder: string, pages: string[]): Set<string> {
  if (!pages.every((page) => existsSync(join(folder, page)))) return new Set()
  const assets = readdirSync(join(folder, 'assets'))
  const found = new Set(pages)
  for (const path of found) {
    if (!/\.(?:html|js|css)$/.test(path)) continue
    const text = readFileSync(join(folder, path), 'utf8')
    for (const name of assets) if (text.includes(name)) found.add(`assets/${name}`)
  }
  return found.difference(new Set(pages))
}

async function listenAt(app: FastifyInstance, address: string, port: number): Promise<number> {
  try {
    await app.listen({ host: address, port })
    return (app.server.address() as AddressInfo).port
  } catch (cause) {
    await app.close()
    const { code = String(cause) } = cause as NodeJS.ErrnoException
    throw new Problem(LISTENING_FAULTS[code] ?? TEXT.cannotListen, { address, port, code }, { cause })
  }
}

function urlOf(
  address: string,
  port: number,
  certificate: Certificate | null,
  classCode: string | null,
  path = '/',
): string {
  const host = certificate?.name ?? (isIPv6(address) ? `[${address}]` : address)
  return `${certificate ? 'https' : 'http'}://${host}:${port}${path}${classCode ? `?class=${classCode}` : ''}`
}

async function serveTerminals(
  workstation: Service,
  { port, network, publicPage = false, venue, classCode }: ListenOptions,
): Promise<Listener> {
  const address = network?.address ?? LOOPBACK
  if (!isIP(address)) throw new Problem(TEXT.noAddress, { address })
  const certificate = network && (await readCertificate(network))
  const https = certificate && { cert: certificate.cert, key: certificate.key, handshakeTimeout: SLOWEST_REQUEST_MS }
  // Fastify's types for a server with TLS and one without do not meet, though the two are used alike.
  const app = fastify({
    https,
    forceCloseConnections: true,
    requestTimeout: SLOWEST_REQUEST_MS,
    connectionTimeout: SLOWEST_REQUEST_MS,
    bodyLimit: TERMINAL_LIMITS.messageBytes,
  }) as unknown as FastifyInstance
  app.server.maxConnections =
    SOCKETS_PER_TERMINAL * (TERMINAL_LIMITS.connections + (publicPage ? PUBLIC_LIMITS.connections : 0))

  await app.register(websocket, {
    options: { maxPayload: TERMINAL_LIMITS.messageBytes },
    preClose: () => app.websocketServer.clients.forEach((client) => client.terminate()),
  })
  await app.register(staticFiles, { root: workstation.options.rendererFolder, serve: false, suppressWarning: true })
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(SECURITY_HEADERS)
    // Under TLS it is the certificate that ties a name to this server.
    const isOurs = (certificate !== null || isForLoopback(request)) && isFromOurPage(request)
    return isOurs ? undefined : turnAway(reply, 403, TEXT.wrongAddress)
  })

  async function inClass(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply | undefined> {
    const shown = (request.query as { class?: unknown }).class
    const knowsCode = classCode === null || (typeof shown === 'string' && isToken(shown.toUpperCase(), classCode))
    return knowsCode ? undefined : turnAway(reply, 403, TEXT.wrongAddress)
  }

  /** Each kind has places of its own, so the public takes none of the brokers'. Returns the count of those connected. */
  function serveSockets(
    path: string,
    limits: typeof TERMINAL_LIMITS | typeof PUBLIC_LIMITS,
    isPublic: boolean,
  ): () => number {
    const addresses = new Map<object, string>()
    const hasRoomFor = (ip: string): boolean =>
      addresses.size < limits.connections &&
      [...addresses.values()].filter((other) => other === ip).length < limits.connectionsPerAddress
    app.get(path, { onRequest: inClass, websocket: true }, (socket, { ip }) => {
      if (!hasRoomFor(ip)) return socket.close(1013, TEXT.full.en)
      addresses.set(socket, ip)
      socket.on('close', () => addresses.delete(socket))
      serveTerminalSocket(socket, limits.messagesPerSecond, (send) =>
        workstation.connect({ clientKind: 'terminal', isPublic, venue, address: ip, send }),
      )
    })
    return () => addresses.size
  }

  app.get('/', { onRequest: inClass }, (_, reply) => reply.sendFile(PAGE))
  if (publicPage) app.get(PUBLIC_PATH, { onRequest: inClass }, (_, reply) => reply.sendFile(PUBLIC_PAGE))
  for (const path of assetsOf(workstation.options.rendererFolder, publicPage ? [PAGE, PUBLIC_PAGE] : [PAGE]))
    app.get(`/${path}`, (_, reply) => reply.sendFile(path, { immutable: true, maxAge: '30d' }))
  const connections = serveSockets('/ws', TERMINAL_LIMITS, false)
  const viewers = publicPage ? serveSockets(`${PUBLIC_PATH}/ws`, PUBLIC_LIMITS, true) : () => 0
  app.setNotFoundHandler((_, reply) => turnAway(reply, 404, TEXT.notFound))

  const taken = await listenAt(app, address, port)
  return {
    url: urlOf(address, taken, certificate, classCode),
    port: taken,
    certificateExpiresAt: certificate?.expiresAt ?? null,
    publicUrl: publicPage ? urlOf(address, taken, certificate, classCode, PUBLIC_PATH) : null,
    connections,
    viewers,
    close: () => app.close(),
  }
}

/** Lets a workstation serve member terminals: each venue on a port of its own, once that is switched on. */
export async function withTerminals(workstation: Service): Promise<Service> {
  workstation.listenForTerminals = (options) => serveTerminals(workstation, options)
  await Promise.all(workstation.venues.filter(({ copy }) => !copy).map((venue) => venue.part(TerminalServer).resume()))
  return workstation
}
