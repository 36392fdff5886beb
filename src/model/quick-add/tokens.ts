import { msg, type Text } from '@/i18n/message'
import { LIMITS } from '../limits'
import { cleanTag, fold, isLongerThan } from '../text'
import { PRIORITIES, type Priority } from '../todo/todo'
import type { Person } from '../user'
import type { Grammar } from './grammar'
import { MAX_WORDS } from './phrase'
import { plainText, textBefore, type Word, withoutPunctuation } from './words'

export interface Token<Value = string> {
  value: Value
  label: Text
  words: Word[]
  /** The words are also part of the sentence, so the title keeps them. */
  staysInTitle?: boolean
}

interface Named {
  id: string
  name: string
}

/** A letter or an emoji tells a tag from "#123". What closes a sentence or a bracket is no part of it. */
const TAG = /^#(?!#)(?=.*[\p{L}\p{So}])([^,]+?)(?:['’]s)?[?:…。、\uff01\uff1f\uff0c]*$/u
const SPOKEN_OF = /(?:['’]s|\?)$/
const COLOUR = /^#(?:(?=.*\d)[\da-f]{6}|([a-f])\1\1(?:\1{3})?)$/

export function findTags(words: Word[], grammars: Grammar[]): Token[] {
  const tags = new Set<string>()
  const tokens: Token[] = []
  for (const [index, word] of words.entries()) {
    const name = TAG.exec(word.plain)?.[1]
    if (!name || COLOUR.test(`#${name}`)) continue
    const tag = cleanTag(name.includes('(') ? name : name.replace(/\)$/, ''))
    if (isLongerThan(tag, LIMITS.tag) || (tags.size === LIMITS.tags && !tags.has(tag))) continue
    tags.add(tag)
    tokens.push({
      value: tag,
      label: tag,
      words: [word],
      staysInTitle: SPOKEN_OF.test(word.plain) || isInSentence(words, index, grammars),
    })
  }
  return tokens
}

/** "Post in #general" and "#general is noisy" would be broken without the tag. "Check in #travel" is not. */
function isInSentence(words: Word[], index: number, grammars: Grammar[]): boolean {
  const isText = ({ plain }: Word): boolean => !TAG.test(plain)
  const before = words.slice(0, index).some(isText) ? textBefore(words, index) : ''
  const next = words.slice(index + 1, index + MAX_WORDS).filter(isText)
  const isRough = /^(?:before|after|around) /.test(plainText(next))
  const after = saysWhen(next.slice(isRough ? 1 : 0), grammars) ? '' : plainText(next)
  if (!before) return /^(?:is|are|was|has|needs) /.test(after)
  return /^[\p{L}\p{N}]/u.test(after) || grammars.some(({ needsNoun, spell }) => needsNoun(spell(before)))
}

function saysWhen(words: Word[], grammars: Grammar[]): boolean {
  return grammars.some(({ mayBeginWithPhrase }) => mayBeginWithPhrase(words))
}

export function findPriority(words: Word[], grammars: Grammar[]): Token<Priority> | undefined {
  const word = words.findLast(
    ({ plain }, index) => /^p[1-3]$/.test(plain) && !isMention(words, index, grammars),
  )
  const value = word && PRIORITIES[Number(word.plain.charAt(1)) - 1]
  return value && { value, label: msg(`priority.${value}`), words: [word] }
}

/** "Fix P1 outage" and "Triage the p2 bugs" speak of a priority without setting one. */
function isMention(words: Word[], index: number, grammars: Grammar[]): boolean {
  const [before, word] = [words[index - 1], words[index]]
  const after = words.slice(index + 1, index + MAX_WORDS)
  if (!before || !/^\p{L}/u.test(plainText(after)) || saysWhen(after, grammars)) return false
  return word?.text.startsWith('P') || /^(?:the|a|all)$/.test(before.plain)
}

export function findList(words: Word[], lists: Named[]): Token | undefined {
  return findName('+', words, () => lists) ?? findListByBeginning(words, lists)
}

/** "+groc" is enough if only one list begins so. It takes two letters, so that "+1" and "a +b" stay words. */
function findListByBeginning(words: Word[], lists: Named[]): Token | undefined {
  for (const word of words.filter(({ plain }) => /^\+\p{L}{2}/u.test(plain)).reverse()) {
    const [list, another] = lists.filter(({ name }) => beginsWith(name, word.plain.slice(1)))
    if (list && !another) return { value: list.id, label: list.name, words: [word] }
  }
  return undefined
}

/** Whatever the case and accents. An emoji in front of a name need not be typed. */
export function beginsWith(name: string, typed: string): boolean {
  const [whole, beginning] = [fold(name), fold(typed)]
  return whole.startsWith(beginning) || whole.replace(/^[^\p{L}\p{N}]+/u, '').startsWith(beginning)
}

export function findAssignee(words: Word[], people: () => Person[]): Token | undefined {
  return findName('@', words, () => people().map(({ id, username }) => ({ id, name: username })))
}

/** The last name that follows the sign; of "+Home" and "+Home office", the longer. */
function findName(sign: string, words: Word[], known: () => Named[]): Token | undefined {
  const isSigned = ({ plain }: Word): boolean => plain.length > 1 && plain.startsWith(sign)
  if (!words.some(isSigned)) return undefined
  const comparable = (word: string): string => fold(withoutPunctuation(word))
  const typed = words.map(({ plain }) => fold(plain))
  const names = known()
    .map(({ id, name }) => ({ id, name, parts: (sign + name.trim()).split(/\s+/).map(comparable) }))
    .sort((a, b) => b.parts.length - a.parts.length)
  for (let start = words.length - 1; start >= 0; start--) {
    if (!typed[start]?.startsWith(sign)) continue
    const found = names.find(({ parts }) => parts.every((part, index) => part === typed[start + index]))
    if (!found) continue
    return { value: found.id, label: found.name, words: words.slice(start, start + found.parts.length) }
  }
  return undefined
}
