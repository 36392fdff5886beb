import { davRoute } from '@/dav/route'

export const ALL = davRoute
