import type { ReactNode } from 'react'
import { Callout, isScopeEmpty, useListedInstruments, useT, useView, type Scope } from '#renderer/kit/index.ts'
import { sessionsView, type InstrumentSession } from '#shared/api/suspensions.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { SESSION_STATUSES } from './words.ts'

const TEXT = {
  leftOut: m('Left out, since the decision cannot apply to them', 'Pominięte, bo decyzja nie może ich dotyczyć'),
}

interface ApplicableScope {
  /** Null while it is not known what to send. */
  scope: Scope | null
  note: ReactNode
}

/**
 * The engine takes a scope whole or not at all, so "the whole RPM" is sent as those of its instruments whose session
 * the decision can touch. If there are none it is sent as it is, and the engine says why not.
 */
export function useApplicableScope(
  chosen: Scope,
  date: IsoDate | undefined,
  fits: readonly InstrumentSession['status'][],
): ApplicableScope {
  const t = useT()
  const listed = useListedInstruments(chosen.market)
  const sessions = useView(sessionsView, date && chosen.market ? { date } : null)
  if (!chosen.market) return { scope: isScopeEmpty(chosen) ? null : chosen, note: null }
  if (!sessions) return { scope: null, note: null }
  const all = listed.map(({ code }) => ({
    code,
    status: sessions.find(({ instrument }) => instrument === code)?.status ?? 'none',
  }))
  const leftOut = all.filter(({ status }) => !fits.includes(status))
  if (leftOut.length === 0 || leftOut.length === all.length) return { scope: chosen, note: null }
  return {
    scope: { instruments: all.filter(({ status }) => fits.includes(status)).map(({ code }) => code) },
    note: (
      <Callout tone="neutral" title={TEXT.leftOut}>
        {leftOut.map(({ code, status }) => `${code} (${t(SESSION_STATUSES[status].label)})`).join(', ')}
      </Callout>
    ),
  }
}
