import { changeWholeList } from '@/pages/whole-list'

export const POST = changeWholeList('reopen', 'completed')
