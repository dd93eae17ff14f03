import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Message } from '#shared/text/message.ts'
import { LOOPBACK } from './listen.ts'

export function turnAway(reply: FastifyReply, status: number, message: Message): FastifyReply {
  return reply.code(status).type('text/plain; charset=utf-8').send(`${message.pl}\n${message.en}\n`)
}

/** Refuses another site's page, by the Origin header. */
export const isFromOurPage = ({ headers: { host, origin }, protocol }: FastifyRequest): boolean =>
  origin === undefined || origin === `${protocol}://${host}`

/** Refuses a foreign name that points at this computer, by the Host header. */
export function isForLoopback({ headers: { host }, socket }: FastifyRequest): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`
  return host === `${LOOPBACK}${port}` || host === `localhost${port}`
}
