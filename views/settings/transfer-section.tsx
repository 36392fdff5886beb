import type { List } from '@/model/list'
import type { Markup } from '../markup'

export const TransferSection = (_: { lists: List[] }): Markup => <div />
