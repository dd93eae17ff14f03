import type { AddressInfo } from 'node:net'
import type { FastifyInstance } from 'fastify'
import { errorCode } from '#main/error-code.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

export const LOOPBACK = '127.0.0.1'
/** The browser keeps the chair's preferences per port, so the same one is taken whenever it is free. */
const USUAL_PORT = 7447

const PORT_IN_USE = m(
  'Port {port} is in use by another program; choose another with --port.',
  'Port {port} jest zajęty przez inny program; wybierz inny opcją --port.',
)
const PORT_FORBIDDEN = m(
  'The system does not let you use port {port}; choose another with --port.',
  'System nie pozwala użyć portu {port}; wybierz inny opcją --port.',
)

/** Returns the port taken. It fails on a port in use only if that port was asked for. */
export async function listen(app: FastifyInstance, port: number | undefined): Promise<number> {
  try {
    await app.listen({ host: LOOPBACK, port: port ?? USUAL_PORT })
    return (app.server.address() as AddressInfo).port
  } catch (error) {
    const code = errorCode(error)
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error
    if (port === undefined) return listen(app, 0)
    throw new Problem(code === 'EACCES' ? PORT_FORBIDDEN : PORT_IN_USE, { port }, { cause: error })
  }
}
