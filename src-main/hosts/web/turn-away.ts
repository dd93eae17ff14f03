import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Message } from '#shared/text/message.ts'
import { LOOPBACK } from './listen.ts'

export function turnAway(reply: FastifyReply, status: number, message: Message): FastifyReply {
  return reply.code(status).type('text/plain; charset=utf-8').send(`${message.pl}\n${message.en}\n`)
}

/** Another site's page shows in Origin. */
export const isFromOurPage = ({ headers: { host, origin }, protocol }: FastifyRequest): boolean =>
  origin === undefined || origin === `${protocol}://${host}`

/** Another name that was pointed at this computer shows in Host. */
export function isForLoopback({ headers: { host }, socket }: FastifyRequest): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`
  return host === `${LOOPBACK}${port}` || host === `localhost${port}`
}
