import { connect, mountPage } from './kit/index.ts'
import { Desk } from './shell/desk.tsx'
import { COMPOSITION } from './screens/composition.ts'
import { compose } from './shell/compose.ts'
import { keepSignedIn } from './stores/session.ts'

compose(COMPOSITION)
keepSignedIn()
connect()
mountPage(<Desk />)
