import { outlookMethod, readAmendmentsMethod } from '#shared/api/rules.ts'
import { CHAIR, STAFF } from '../access/roles.ts'
import { serveMethod, type Feature } from '../handler.ts'
import { readAmendmentFile } from './amendment-file.ts'
import { outlookOf } from './outlook.ts'

export const rulesFeature: Feature = {
  handlers: [
    serveMethod(outlookMethod, STAFF, (params, { venue }) => outlookOf(venue.state, params)),
    serveMethod(readAmendmentsMethod, CHAIR, ({ base64 }) => readAmendmentFile(Buffer.from(base64, 'base64'))),
  ],
}
