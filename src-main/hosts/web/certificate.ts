import { createPrivateKey, X509Certificate } from 'node:crypto'
import { createSecureContext } from 'node:tls'
import { readSmallFile } from '#main/outside/folders.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'

const LARGEST_BYTES = 2 ** 20

const TEXT = {
  unreadable: m(
    'The file {path} cannot be read. Give its full path on the computer that runs Parkiet, and check the permissions.',
    'Nie można odczytać pliku {path}. Podaj jego pełną ścieżkę na komputerze z programem Parkiet i sprawdź uprawnienia.',
  ),
  noCertificate: m(
    '{path} holds no certificate in PEM format, which starts with “-----BEGIN CERTIFICATE-----”.',
    'Plik {path} nie zawiera certyfikatu w formacie PEM, który zaczyna się od „-----BEGIN CERTIFICATE-----”.',
  ),
  noKey: m(
    '{path} holds no private key in PEM format, or the key has a passphrase.',
    'Plik {path} nie zawiera klucza prywatnego w formacie PEM albo klucz jest chroniony hasłem.',
  ),
  otherKey: m('The key in {path} is not this certificate’s.', 'Klucz z pliku {path} nie pasuje do tego certyfikatu.'),
  expired: m('The certificate in {path} expired on {end}.', 'Certyfikat z pliku {path} wygasł {end}.'),
  unusable: m(
    'The certificate in {path} cannot be used for TLS; its key may be too weak.',
    'Certyfikatu z pliku {path} nie można użyć do TLS; jego klucz może być za słaby.',
  ),
}

export interface Certificate {
  cert: string
  key: string
  expiresAt: number
  /** The first host name that it was issued for, or else its first IPv4 address. */
  name: string | undefined
}

function orProblem<Result>(text: Message, path: string, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    throw new Problem(text, { path }, { cause })
  }
}

async function read(path: string): Promise<string> {
  const text = await readSmallFile(path, LARGEST_BYTES)
  if (text === null) throw new Problem(TEXT.unreadable, { path })
  return text.replace(/^\uFEFF/, '')
}

export async function readCertificate(paths: { certificate: string; key: string }): Promise<Certificate> {
  const [cert, key] = [await read(paths.certificate), await read(paths.key)]
  const parsed = orProblem(TEXT.noCertificate, paths.certificate, () => new X509Certificate(cert))
  const privateKey = orProblem(TEXT.noKey, paths.key, () => createPrivateKey({ key, passphrase: '' }))
  if (!parsed.checkPrivateKey(privateKey)) throw new Problem(TEXT.otherKey, { path: paths.key })
  const expiresAt = parsed.validToDate.getTime()
  if (expiresAt < Date.now()) throw new Problem(TEXT.expired, { path: paths.certificate, end: { dateTime: expiresAt } })
  orProblem(TEXT.unusable, paths.certificate, () => createSecureContext({ cert, key }))
  const names = parsed.subjectAltName ?? ''
  const name = /DNS:([\w.-]+)/.exec(names) ?? /IP Address:(\d+(?:\.\d+){3})/.exec(names)
  return { cert, key, expiresAt, name: name?.[1] }
}
