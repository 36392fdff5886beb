import { wholeListRoute } from '@/pages/whole-list'

export const POST = wholeListRoute({ action: 'delete', filter: 'completed' })
