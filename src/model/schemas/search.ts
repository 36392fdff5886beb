import * as z from 'zod'
import { LIMITS } from '../limits'
import { DUE_RANGES, NONE, PRIORITY_CHOICES, STATES } from '../search/criteria'
import { cleanTag } from '../text'
import { ignoring } from './api'
import { Day, Id, orBlank } from './fields'

/** The controls of the search page. */
export const SearchFields = z.object({
  q: z.string().default(''),
  listId: orBlank(Id),
  tag: orBlank(
    z
      .string()
      .max(LIMITS.tag * 2)
      .transform((tag) => cleanTag(tag) || undefined),
  ),
  priority: orBlank(z.enum(PRIORITY_CHOICES)),
  assigneeId: orBlank(z.union([Id, z.literal(NONE)])),
  due: orBlank(z.enum(DUE_RANGES)),
  dueFrom: orBlank(Day),
  dueTo: orBlank(Day),
  state: orBlank(z.enum(STATES)),
})

const editable = {
  name: z.string().meta({ minLength: 1, maxLength: LIMITS.searchName }),
  query: z.string().meta({
    description:
      'The query string of the search page, such as `priority=high&due=next-7-days`. It takes `q`, `listId`, ' +
      `\`tag\`, \`priority\` and \`assigneeId\` (either may be \`none\`), \`due\` (${DUE_RANGES.join(', ')}), ` +
      `\`dueFrom\` and \`dueTo\` (both days included) and \`state\` (${STATES.join(', ')})`,
  }),
}

export const ApiSearch = z.object({ id: Id, ...editable })
export const SearchChanges = ignoring(['id'], editable)
export const NewSearch = SearchChanges.meta({ required: ['name', 'query'] })
