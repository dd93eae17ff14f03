import { generateKeyPairSync, sign } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

// Node reads certificates but makes none, and a private key does not belong in a repository.

function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts)
  const { length } = body
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff]
  return Buffer.concat([Buffer.from([tag, ...size]), body])
}

const hex = (text: string): Buffer => Buffer.from(text, 'hex')
const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts)
const utcTime = (text: string): Buffer => der(0x17, Buffer.from(text))

const VERSION_3 = hex('a003020102')
const SERIAL = hex('020101')
const ECDSA_WITH_SHA256 = sequence(hex('06082a8648ce3d040302'))
const COMMON_NAME = hex('0603550403')
const FOR_LOOPBACK = der(0xa3, sequence(sequence(hex('0603551d11'), der(0x04, sequence(der(0x87, hex('7f000001')))))))

/** Writes a new certificate for 127.0.0.1 and its key, and returns their paths. */
export function selfSigned(
  folder: string,
  name: string,
  notAfter = '491231000000Z',
): { certificate: string; key: string } {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const subject = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, Buffer.from(name)))))
  const validity = sequence(utcTime('000101000000Z'), utcTime(notAfter))
  const key = publicKey.export({ type: 'spki', format: 'der' })
  const signed = sequence(VERSION_3, SERIAL, ECDSA_WITH_SHA256, subject, validity, subject, key, FOR_LOOPBACK)
  const whole = sequence(signed, ECDSA_WITH_SHA256, der(0x03, hex('00'), sign('sha256', signed, privateKey)))
  const lines = whole.toString('base64').match(/.{1,64}/g) ?? []
  const paths = { certificate: join(folder, `${name}.crt`), key: join(folder, `${name}.key`) }
  writeFileSync(
    paths.certificate,
    ['-----BEGIN CERTIFICATE-----', ...lines, '-----END CERTIFICATE-----', ''].join('\n'),
  )
  writeFileSync(paths.key, privateKey.export({ type: 'pkcs8', format: 'pem' }))
  return paths
}
