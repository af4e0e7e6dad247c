import { classOf } from '@/lib/dom/decoration';

const IN_CLASS =
  /(?:^| )(?:language-|lang-|highlight-(?:source-|text-)?|brush: ?|sourceCode |mw-highlight-lang-|hljs )([\w+#-]+)/g;
const NO_LANGUAGE =
  /^(none|default|plain(text)?|text|undefined|name|notranslate|wrap(per)?|container|code|block|hljs)$/;

function declaredOn(element: Element): string | undefined {
  const inClass = Array.from(classOf(element).matchAll(IN_CLASS), ([, name]) => name!.replace(/^language-/, ''));
  const named = ['data-language', 'data-lang', 'data-code-language'].map((name) => element.getAttribute(name));
  // On a listing, some renderers use `lang` for its programming language.
  const inLang =
    element.localName === 'pre' && !/^..(-|$)/.test(element.getAttribute('lang') ?? '')
      ? element.getAttribute('lang')
      : '';
  return [...named, ...inClass, inLang].find((name) => name && !NO_LANGUAGE.test(name))?.toLowerCase();
}

/** The language that a highlighter names on a listing, on its code or on a wrapper. */
export function codeLanguage(listing: Element): string | undefined {
  const wrappers = [listing.parentElement, listing.parentElement?.parentElement];
  const ownWrappers = wrappers.filter((wrapper) => wrapper?.localName === 'div' && wrapper.childElementCount <= 4);
  return (
    [listing.querySelector('code'), listing, ...ownWrappers]
      .map((element) => element && declaredOn(element))
      .find(Boolean) ?? undefined
  );
}
