export interface Span {
  text: string
  isLink: boolean
}

/** Finds the web addresses in a text. Only http and https count, so no link can run a script. */
export function findLinks(text: string): Span[] {
  return text.split(/(\bhttps?:\/\/[^\s<>"“”]+)/i).flatMap((part, index) => {
    const link = index % 2 === 1 ? withoutPunctuation(part) : ''
    if (!URL.canParse(link)) return [{ text: part, isLink: false }]
    return [
      { text: link, isLink: true },
      { text: part.slice(link.length), isLink: false },
    ]
  })
}

/** The end of the sentence is no part of the address, but a bracket that the address opened is. */
function withoutPunctuation(address: string): string {
  let unopened = address.split(')').length - address.split('(').length
  let end = address.length
  while (".,;:!?'’]。".includes(address.charAt(end - 1)) || (address[end - 1] === ')' && unopened-- > 0))
    end--
  return address.slice(0, end)
}
