import { useState } from 'react'
import { decidersView } from '#shared/api/decisions.ts'
import { holdsOn, mandatesFor, type DecisionRequest } from '#shared/records/decisions.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Authority } from '#shared/vocabulary.ts'
import { useConnectionStatus, useView } from '../../connection/index.ts'

interface Offered {
  /** Null if the venue lists nobody for this authority. */
  names: string[] | null
  requests: DecisionRequest[]
  isLoading: boolean
}

/** LIVE-6: whom a decision's form offers, and which requests it could answer. */
export function useDeciders(authority: Authority, date: IsoDate): Offered {
  const isConnected = useConnectionStatus((status) => status === 'open')
  const current = useView(decidersView, authority === 'chair' ? null : {})
  // The first answer is kept, so that a command which is sent again after a lost reply stays the same one.
  const [first, setFirst] = useState(current)
  if (current && !first) setFirst(current)
  const listed = mandatesFor((current ?? first)?.mandates ?? [], authority)
  return {
    names: listed.length > 0 ? listed.filter((mandate) => holdsOn(mandate, date)).map(({ name }) => name) : null,
    requests: first?.waiting.filter((request) => request.authority === authority) ?? [],
    isLoading: authority !== 'chair' && !first && isConnected,
  }
}
