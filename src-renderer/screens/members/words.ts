import { m } from '#shared/text/message.ts'

export const WORDS = {
  add: m('Add a member…', 'Dodaj członka…'),
  setLimit: m('New limit…', 'Nowy limit…'),
  setHolding: m('New holding…', 'Nowy stan posiadania…'),
  confirmFigures: m('Figures unchanged…', 'Dane bez zmian…'),
  code: m('Code', 'Kod'),
  name: m('Name', 'Nazwa'),
  markets: m('Markets', 'Rynki'),
  lei: m('LEI', 'LEI'),
  acerCode: m('ACER code', 'Kod ACER'),
  rspCode: m('Registry code', 'Kod RŚP'),
  otcCode: m('OTC code', 'Kod OTC'),
  address: m('Address', 'Adres'),
  phone: m('Telephone', 'Telefon'),
  fax: m('Fax', 'Faks'),
  email: m('E-mail', 'E-mail'),
  limit: m('Transaction limit', 'Limit transakcyjny'),
  available: m('Available', 'Dostępne środki'),
  holding: m('Holding', 'Stan posiadania'),
  blocked: m('blocked', 'blokada'),
}
