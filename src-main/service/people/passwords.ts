import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { z } from 'zod'
import type { Settings } from '#main/store/side-tables.ts'
import { PASSWORD_LENGTH } from '#shared/api/session.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  length: m(
    'A password has from {least} to {most} characters. A few unrelated words make a good one.',
    'Hasło ma od {least} do {most} znaków. Dobrym hasłem jest kilka niezwiązanych ze sobą słów.',
  ),
  obvious: m(
    'That password is too easy to guess: it is the login, or repeats a few characters.',
    'To hasło zbyt łatwo odgadnąć: jest takie jak login albo powtarza kilka znaków.',
  ),
}

/** Each hash keeps its own cost, so that this can be raised later. */
const COST = { N: 2 ** 15, r: 8, p: 3 }
const KEY_BYTES = 32
const MOST_MEMORY_BYTES = 2 ** 28
const LEAST_DIFFERENT_CHARACTERS = 5

const HASH = z.object({ N: z.int(), r: z.int(), p: z.int(), salt: z.string(), key: z.base64().length(44) })
export type PasswordHash = z.infer<typeof HASH>

/** The same letter can be typed as one character or as two, such as z and a dot for ż. */
const normalised = (password: string): string => password.normalize('NFKC')

function derive(password: string, { N, r, p, salt }: Omit<PasswordHash, 'key'>): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(normalised(password), salt, KEY_BYTES, { N, r, p, maxmem: MOST_MEMORY_BYTES }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}

/** Refuses a weak password. */
export async function hashPassword(login: string, password: string, cost = COST): Promise<PasswordHash> {
  const text = normalised(password)
  if (text.length < PASSWORD_LENGTH.least || text.length > PASSWORD_LENGTH.most)
    throw new Problem(TEXT.length, PASSWORD_LENGTH)
  if (text.toLowerCase() === login || new Set(text).size < LEAST_DIFFERENT_CHARACTERS) throw new Problem(TEXT.obvious)
  const recipe = { ...cost, salt: randomBytes(16).toString('base64') }
  return { ...recipe, key: (await derive(password, recipe)).toString('base64') }
}

/** Without a hash it takes just as long, so that the delay does not tell which logins exist. */
export async function isPassword(password: string, hash: PasswordHash | undefined): Promise<boolean> {
  const key = await derive(password, hash ?? { ...COST, salt: '' })
  return hash !== undefined && timingSafeEqual(key, Buffer.from(hash.key, 'base64'))
}

const settingOf = (login: string): string => `people.password.${login}`

export const storedPassword = (settings: Settings, login: string): PasswordHash | undefined =>
  settings.get(settingOf(login), HASH)

export const storePassword = (settings: Settings, login: string, hash: PasswordHash): void =>
  settings.set(settingOf(login), hash)
