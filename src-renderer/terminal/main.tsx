import { connect, mountPage } from '../kit/index.ts'
import { keepSignedIn } from '../stores/session.ts'
import { Terminal } from './terminal.tsx'

keepSignedIn()
connect()
mountPage(<Terminal />)
