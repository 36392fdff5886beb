import { and, type Column, or, type SQL, sql } from 'drizzle-orm'
import { param } from '@/db/statement'
import { PUNCTUATION_AND_SPACE, type Search, type Term } from '@/model/search'
import { contains, holding, holdingInOrder } from './like'

type Blank = (name: string) => SQL | string

/** Says in SQL what `matches` says. It depends only on how many terms there are, so it can be prepared. */
export function searchCondition(column: Column, search: Search, blank: Blank = param): SQL | undefined {
  const readings = search.map((terms, reading) =>
    and(...terms.map((_, term) => termCondition(column, (name) => blank(`${name}${reading}_${term}`)))),
  )
  return or(...readings)
}

/** What fills the blanks of `searchCondition`. */
export function searchValues(search: Search): Record<string, string> {
  const values: Record<string, string> = {}
  search.forEach((terms, reading) => {
    terms.forEach((term, index) => {
      for (const [name, value] of Object.entries(termValues(term)))
        values[`${name}${reading}_${index}`] = value
    })
  })
  return values
}

/** Taking the punctuation out of a row is slow, so two quick tests settle nearly every row first. */
function termCondition(column: Column, blank: Blank): SQL | undefined {
  const bare = PUNCTUATION_AND_SPACE.reduce(
    (text, character) => sql`replace(${text}, ${character === ' ' ? blank('space') : quoted(character)}, '')`,
    sql`${column}`,
  )
  return and(
    contains(column, blank('rough')),
    or(contains(column, blank('whole')), contains(bare, blank('whole'))),
  )
}

function termValues({ text, ignores }: Term): Record<string, string> {
  return {
    rough: ignores.length > 0 ? holdingInOrder(text) : holding(text),
    whole: holding(text),
    space: ignores.includes(' ') ? ' ' : '',
  }
}

const quoted = (character: string): SQL => sql.raw(`'${character.replace("'", "''")}'`)
