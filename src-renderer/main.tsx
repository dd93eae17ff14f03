import { connect, mountPage } from './kit/index.ts'
import { Desk } from './shell/desk.tsx'
import { discoverScreens } from './shell/discover.ts'

discoverScreens()
connect()
mountPage(<Desk />)
