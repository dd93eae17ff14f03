import type { Paper } from '../paper.ts'
import { admissionApplication } from './admission.ts'
import { compliance } from './compliance.ts'
import { membershipApplication } from './membership.ts'

export const membershipPapers: Paper[] = [membershipApplication, admissionApplication, compliance]
