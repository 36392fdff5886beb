import { expect, test } from 'vitest'
import { cleanLine, cleanTags, cleanText, fold, isLongerThan, shorten } from '@/model/text'

test('an emoji counts as one character and is never cut in half', () => {
  expect(isLongerThan('🐟🐟🐟', 3)).toBe(false)
  expect(isLongerThan('🐟🐟🐟', 2)).toBe(true)
  expect(shorten('🐟🐟🐟', 2)).toBe('🐟…')
})

test('pasted text becomes something that both databases can store', () => {
  expect(cleanText('a\0b\r\nc\ud800🐟')).toBe('ab\nc\uFFFD🐟')
  expect(cleanLine(' Feed \r\n\n the fish ')).toBe('Feed the fish')
})

test('a tag is the same however it is typed', () => {
  expect(cleanTags(['#Pets', 'pets', 'Fish food', '#', '..'])).toEqual(['pets', 'fish-food'])
})

test('a user can ignore case and accents in any script', () => {
  expect(fold('Crème ЁЛКА Straße Łódź ΟΔΌΣ it’s 牛奶')).toBe("creme елка strasse lodz οδοσ it's 牛奶")
})
