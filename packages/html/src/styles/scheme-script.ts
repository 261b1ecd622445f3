/** Where the user's choice of scheme is saved. */
export const SCHEME_KEY = 'tansy-scheme';

/** Hands a chosen `color-scheme` down to the themes that name none. */
export const SCHEME_PROPERTY = '--tansy-scheme';

/**
 * A classic script for the page's `<head>`, which applies the saved scheme before the first paint.
 * The package also has it as the file `dist/themes/scheme.classic.js`, for pages that allow no inline script.
 */
export const schemeScript: string =
  `try{var s=JSON.parse(localStorage.getItem("${SCHEME_KEY}")).value;if(s==="light"||s==="dark"){` +
  `var t=document.documentElement.style;t.setProperty("${SCHEME_PROPERTY}",s);t.colorScheme=s}}catch(e){}`;
