import { PUBLIC_PATH } from '#shared/api/public-page.ts'
import { connect, mountPage } from '../../kit/index.ts'
import { PublicPage } from './page.tsx'

connect(`${PUBLIC_PATH}/ws`)
mountPage(<PublicPage />)
