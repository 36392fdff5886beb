import { davRoute, reportRoute } from '@/dav/route'

export const REPORT = reportRoute

export const ALL = davRoute
