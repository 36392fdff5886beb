import { changeWholeList } from '@/http/whole-list'

export const POST = changeWholeList('reopen', 'completed')
