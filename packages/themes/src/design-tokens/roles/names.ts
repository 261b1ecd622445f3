// The names that people give their tokens. To teach Tansy another, add it here or in words.ts.
//
// A name is a run of words. `a|b` is either, `a?` may be left out, `#` is a step of a scale, and `$`
// is the name of the tone. An earlier name wins. A token matches if its path ends in those words.

/** The page and its greys. */
export const NEUTRAL_NAMES = {
  canvas: [
    'canvas',
    'bg',
    'body|page|app|window|site bg',
    'bg page|body|app|canvas|primary',
    'surface page|bg',
    'page|body',
    'shadow? surface',
    'surface|bg primary|gray|1|0',
    'gray bg 1?',
    'base 100',
    'b 1',
  ],
  text: [
    'fg',
    'on bg|surface',
    'body|page|app fg',
    'fg body|primary|gray|1',
    'fg strong|high',
    'gray fg 1?',
    'body',
    'font',
    'bc',
  ],
  surface: ['card bg?', 'surface', 'bg surface|card|paper', 'surface primary|card', 'paper'],
  raised: ['popover bg?', 'surface|bg? raised|elevated|overlay', 'menu|dialog|modal bg'],
  sunken: [
    'surface|bg? sunken|inset',
    'surface container low',
    'bg|canvas|surface muted|subtle|secondary',
    'muted bg?',
    'tertiary bg',
    'base 200',
    'b 2',
  ],
  textMuted: [
    'fg muted|secondary|subtle',
    'muted|subtle fg',
    'on surface variant',
    'body? subtext',
    'secondary fg?',
  ],
  border: [
    'border',
    'outline variant',
    'body? divider|separator',
    'border subtle|muted|primary|gray',
    'base 300',
    'b 3',
  ],
  borderStrong: ['input border?', 'border strong|input|control', 'outline'],
  focus: ['focus ring|border|outline?', 'ring', 'border|outline focus'],
} as const;

/** What each tone is called. */
export const TONE_NAMES = {
  accent: [
    'primary',
    'brand primary',
    'primary brand',
    'brand',
    'action|interactive|accent primary',
    'accent',
    'action|interactive|cta',
    'p',
  ],
  danger: ['danger', 'destructive', 'error', 'critical', 'negative', 'er'],
  success: ['success', 'positive', 'su'],
  warning: ['warning', 'caution', 'attention', 'wa'],
} as const;

/** The colours of any tone. */
export const TONE_PART_NAMES = {
  solid: [
    '$',
    'bg|surface $ strong',
    '$ bg? strong',
    'button $ bg?',
    '$ button bg?',
    'bg|surface $',
    '$ bg|surface',
    '$ bg 1',
    '$ #',
    '$ hue #?',
  ],
  hover: [
    '$ bg? hover',
    'bg|surface $ strong? hover',
    'button $ bg? hover',
    '$ button bg? hover',
    '$ strong hover',
  ],
  on: [
    '$? on $',
    'fg $? on $',
    '$ fg|contrast|on',
    '$ contrast fg',
    'button $ fg',
    '$ button fg',
    'fg on strong',
  ],
  soft: [
    '$ bg? subtle|muted|container',
    'bg|surface $ subtle|muted|tertiary|secondary',
    '$ bg|surface|light|tint',
    'bg|surface $',
  ],
  text: ['fg $', '$ fg strong?'],
} as const;

/** The roles that are no colours. */
export const OTHER_NAMES = {
  'font.body': [
    'font body',
    'body medium? font',
    'font',
    'font sans serif?',
    'font fg|primary|ui|plain',
    'primary|sans font',
  ],
  'font.mono': ['font mono', 'mono medium? font'],
  'fontWeight.regular': ['font? weight body? regular|normal', 'body font? weight regular?'],
  'fontWeight.medium': ['font? weight medium'],
  'fontWeight.bold': [
    'font? weight body? strong',
    'font? weight semibold',
    'font? weight semi strong',
  ],
  'lineHeight.normal': ['font? line height body|medium?', 'body medium? line height', 'leading'],
  'lineHeight.tight': ['font? line height tight|heading|compact', 'leading tight'],
  'radius.medium': [
    'border? radius',
    'border? radius medium|field|control|button|input',
    'button|control|input border? radius',
    'border? radius #',
  ],
  'radius.small': ['border? radius small'],
  'radius.large': ['border? radius large|box|card', 'card border? radius'],
  'shadow.small': ['box? shadow small|1|100'],
  'shadow.large': ['box? shadow large|overlay'],
  'opacity.disabled': ['opacity disabled', 'disabled opacity'],
} as const;

/** A token whose path has one of these before the name is for something narrower than the role. */
export const NARROW =
  'accordion active alert avatar badge banner blockquote brand calendar chart checkbox chip code data disabled ' +
  'dropdown fixed footer form gradient header heading icon illustration info inverse inverted label ' +
  'link list logo nav navbar navigation placeholder pressed progress radio scrollbar selected ' +
  'selection sidebar slider social switch syntax tab table tabs tag toast toggle tooltip visited';
