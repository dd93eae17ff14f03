import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { net, protocol } from 'electron'
import { SECURITY_HEADERS } from '#shared/api/content-security-policy.ts'

const SCHEME = 'parkiet'
const ORIGIN = `${SCHEME}://desk`
export const DESK_URL = `${ORIGIN}/index.html`

export const isOurPage = (url: string | undefined): boolean => `${url}/`.startsWith(`${ORIGIN}/`)

/** Unlike `file://`, a standard scheme has an origin of its own. It must be declared before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

export function servePages(folder: string): void {
  const read = async (url: string): Promise<Response> => {
    const path = join(folder, decodeURIComponent(new URL(url).pathname))
    if (!isOurPage(url) || !path.startsWith(folder + sep)) throw new RangeError(url)
    const file = await net.fetch(pathToFileURL(path).href)
    return new Response(file.body, { headers: { ...Object.fromEntries(file.headers), ...SECURITY_HEADERS } })
  }
  protocol.handle(SCHEME, ({ url }) => read(url).catch(() => new Response(null, { status: 404 })))
}
