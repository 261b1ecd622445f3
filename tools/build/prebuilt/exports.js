export {
  addTranslations,
  alertDialog,
  confirmDialog,
  promptDialog,
  toast,
  token,
  tone,
} from 'tansy-ui/elements';
export { setPrefix } from 'tansy-ui/elements/prefix';
export { css } from 'tansy-ui/html';
export {
  applyTheme,
  compactTheme,
  defaultTheme,
  defineTheme,
  highContrastTheme,
  savedScheme,
  softTheme,
} from 'tansy-ui/themes';
