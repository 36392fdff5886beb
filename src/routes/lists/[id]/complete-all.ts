import { wholeListRoute } from '@/pages/whole-list'

export const POST = wholeListRoute({ action: 'complete', filter: 'active' })
