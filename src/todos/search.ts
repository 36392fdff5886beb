import { and, type Column, or, type SQL, sql } from 'drizzle-orm'
import type { Database } from '@/db/database'
import { param } from '@/db/statement'
import { PUNCTUATION_AND_SPACE, type Search, type Term } from '@/model/todo/search'
import { contains, holding, holdingInOrder } from './like'

type Dialect = Database['dialect']
type Blank = (name: string) => SQL | string

/** Says in SQL what `matches` says. It depends only on how many terms there are, so it can be prepared. */
export function searchCondition(
  dialect: Dialect,
  column: Column,
  search: Search,
  blank: Blank = param,
): SQL | undefined {
  const readings = search.map((terms, reading) =>
    and(
      ...terms.map((_, term) => termCondition(dialect, column, (name) => blank(`${name}${reading}_${term}`))),
    ),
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

/** Taking the punctuation out of a row is slow, so quicker tests settle nearly every row first. */
function termCondition(dialect: Dialect, column: Column, blank: Blank): SQL | undefined {
  const bare = PUNCTUATION_AND_SPACE.reduce(
    (text, character) => sql`replace(${text}, ${character === ' ' ? blank('space') : quoted(character)}, '')`,
    sql`${column}`,
  )
  const [rough, near] = [contains(column, blank('rough')), blank('near')]
  // The cheaper one goes first: a GLOB costs no more than a LIKE, but a regular expression does.
  const likely =
    dialect === 'sqlite'
      ? [sql`${column} glob ${near}`, rough]
      : [rough, sql`${column} ~ btrim(${near}, '*')`]
  return and(...likely, or(contains(column, blank('whole')), contains(bare, blank('whole'))))
}

function termValues({ text, ignores }: Term): Record<string, string> {
  return {
    rough: ignores.length > 0 ? holdingInOrder(text) : holding(text),
    near: `*${closeTogether(text, ignores)}*`,
    whole: holding(text),
    space: ignores.includes(' ') ? ' ' : '',
  }
}

/**
 * The term's first letters with nothing but ignored characters among them: for "tea", `t[e-][ea-]`.
 * GLOB and regular expressions read it alike, as long as the dash comes last.
 */
function closeTogether(text: string, ignores: string[]): string {
  const [first = '', ...rest] = /[\p{L}\d]{1,8}/u.exec(text)?.[0] ?? ''
  const ignored = `${ignores.filter((character) => character !== '-').join('')}-`
  return first + rest.map((_, index) => `[${rest.slice(0, index + 1).join('')}${ignored}]`).join('')
}

const quoted = (character: string): SQL => sql.raw(`'${character.replace("'", "''")}'`)
