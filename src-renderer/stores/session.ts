import {
  pickMemberMethod,
  resumeMethod,
  sessionView,
  signInMethod,
  signOutMethod,
  type SessionState,
  type SessionToken,
} from '#shared/api/session.ts'
import { onConnected, request, resubscribe, useViewState } from '../connection/index.ts'

/** Tokens outlive a reload, but not the window. */
const PREFIX = 'parkiet.session.'

/** Call once, before `connect`: each new connection then takes up the window's sessions. */
export function keepSignedIn(): void {
  onConnected(() =>
    Promise.allSettled(
      Object.keys(sessionStorage)
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => request(resumeMethod, { token: sessionStorage.getItem(key) ?? '' }, key.slice(PREFIX.length))),
    ),
  )
}

export const useSession = (): SessionState | undefined => useViewState(sessionView, {}).data

export function keepTicket({ venue, token }: SessionToken): void {
  sessionStorage.setItem(`${PREFIX}${venue}`, token)
  resubscribe()
}

export const signIn = async (login: string, password: string): Promise<void> =>
  keepTicket(await request(signInMethod, { login, password }))

export const pickMember = async (member: string): Promise<void> =>
  keepTicket(await request(pickMemberMethod, { member }))

/** The service revokes the token, so the window need not forget it. */
export const signOut = (): Promise<null> => request(signOutMethod, {})
