import type { ImportKind } from '#shared/files/reading.ts'
import { m, type Message } from '#shared/text/message.ts'

export const TABLE_FILES = ['.csv', '.txt', '.tsv', '.xlsx', '.xlsm', '.xls']

export const IMPORT_TITLE = m('Import', 'Import')

export const IMPORT_TITLES: Record<ImportKind, Message> = {
  limits: m('Import limits', 'Importuj limity'),
  holdings: m('Import holdings', 'Importuj stany posiadania'),
  members: m('Import members', 'Importuj członków'),
  orders: m('Import orders', 'Importuj zlecenia'),
  brokers: m('Import brokers', 'Importuj maklerów'),
  accounts: m('Import accounts', 'Importuj konta'),
  tge24: m('Import TGe24', 'Importuj TGe24'),
}
