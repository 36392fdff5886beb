import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Language } from '@/i18n/language'
import { inLanguage } from './translate'

// JSX escapes all text. This is the only module that hands it HTML to leave as it is.

export type Markup = JSX.Element

export interface Parent {
  children?: Child
}

/** No view awaits anything, so the HTML is there at once. */
export const render = (markup: Markup, language: Language): string =>
  inLanguage(language, () => markup.toString())

export const renderDocument = (markup: Markup, language: Language): string =>
  `<!doctype html>${render(markup, language)}`

/** Only for HTML that is part of the program, such as the icons, or that a view has rendered. */
export const builtIn = (html: string): Markup => raw(html)
