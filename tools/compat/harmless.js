/** Features that Tansy uses with no fallback, by their path in MDN's data, and why it can. */
export const HARMLESS = {
  'css.at-rules.container.style_queries_for_custom_properties':
    "Only a theme's styles for parts are lost, as the README says. Unstyled subtrees have a fallback.",
  'css.properties.forced-color-adjust': 'Safari has no forced colours.',
  'css.properties.overflow-anchor': 'It turns off scroll anchoring, which Safari does not do.',
  'css.properties.scrollbar-width': 'Safari shows its own scrollbar, which is thin.',
  'css.properties.scrollbar-color': "Safari's scrollbar follows the colour scheme.",
  'css.properties.-webkit-touch-callout': 'It hides a menu that only iOS shows.',
  'css.properties.font-family.ui-monospace': 'The next font in the list is used.',
  'css.properties.font-family.ui-serif': 'The next font in the list is used.',
  'css.selectors.-webkit-scrollbar': 'Firefox has scrollbar-width instead.',
  'css.selectors.-webkit-search-cancel-button': 'It hides a button that Firefox does not show.',
  'css.selectors.-webkit-slider-thumb': 'Firefox has -moz-range-thumb instead.',
  'css.selectors.-moz-range-thumb': 'The others have -webkit-slider-thumb instead.',
  'css.selectors.-ms-reveal': 'It hides a button that only Edge shows.',
  'css.selectors.open':
    'It sits in :is(), which skips it. Escape may then close a layer with a native list.',
  'api.Element.beforematch_event':
    'Find-in-page passes over a closed panel, as over anything hidden.',
  'api.Element.touchend_event': 'Only Safari on a Mac lacks it, and has no touch.',
  'api.HTMLElement.focus.options_focusVisible_parameter':
    'The browser decides on the focus ring itself.',
  'api.NavigationHistoryEntry.key': 'It is read through navigation?., and the router does without.',
  'api.TrustedTypePolicyFactory.createPolicy': 'lit-html calls it only if trustedTypes exists.',
  'api.TrustedTypePolicyFactory.emptyScript': 'lit-html reads it only if trustedTypes exists.',
  'javascript.builtins.Symbol.dispose':
    'The signals library only uses it as a key that nothing reads.',
  ...Object.fromEntries(
    ['updateText', 'updateSelection', 'updateControlBounds', 'updateSelectionBounds'].map(
      (member) => [
        `api.EditContext.${member}`,
        'It is used only if EditContext exists. Elsewhere a cell is opened before composing.',
      ],
    ),
  ),
};
