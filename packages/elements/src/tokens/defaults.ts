/** The value of every token where no theme sets it. A pair is for light, then dark. `{a.b}` follows that token. */
export const writtenDefaults = {
  color: {
    /** The page. */
    canvas: ['#ffffff', '#111216'],
    /** Controls and cards. */
    surface: ['#ffffff', '#18191e'],
    /** Dialogs and popups. */
    raised: ['#ffffff', '#1e2026'],
    /** Wells, code and quiet backgrounds. */
    sunken: ['#f7f7f9', '#0c0d10'],
    text: ['#1b1c22', '#ededf1'],
    textMuted: ['#5d606c', '#a5a8b4'],
    /** Lines that only separate. */
    border: ['#e2e3e9', '#2e3039'],
    /** The edge of a control, which has 3:1 against the surface. */
    borderStrong: ['#8a8d99', '#70747f'],
    focus: ['#5553dd', '#9da0ff'],
    backdrop: ['#14151c73', '#000000a6'],

    // Each tone has a solid fill with the text on it, a soft fill, and a colour for text.
    accent: ['#504ed6', '#5d5be2'],
    accentHover: ['#4340bf', '#504ed6'],
    onAccent: ['#ffffff', '#ffffff'],
    accentSoft: ['#eeeefd', '#25254a'],
    accentSoftHover: ['#e1e1fb', '#2f2f5f'],
    accentText: ['#4340bf', '#b2b4ff'],

    neutral: ['#2a2c35', '#e3e4e9'],
    neutralHover: ['#41444f', '#c9cbd3'],
    onNeutral: ['#ffffff', '#15161b'],
    neutralSoft: ['#f0f0f4', '#282a32'],
    neutralSoftHover: ['#e4e5ea', '#33363f'],
    neutralText: ['#2a2c35', '#e3e4e9'],

    success: ['#177a47', '#1a7f4b'],
    successHover: ['#11663a', '#146c3e'],
    onSuccess: ['#ffffff', '#ffffff'],
    successSoft: ['#e5f5eb', '#142e21'],
    successSoftHover: ['#d3eede', '#1a3c2a'],
    successText: ['#11663a', '#68d79b'],

    warning: ['#f6c338', '#f6c338'],
    warningHover: ['#e9b11c', '#e9b11c'],
    onWarning: ['#2b2100', '#2b2100'],
    warningSoft: ['#fdf3d3', '#332a10'],
    warningSoftHover: ['#fae9b1', '#423613'],
    warningText: ['#7a5400', '#f3cc63'],

    danger: ['#cb2b38', '#d0343f'],
    dangerHover: ['#b1212d', '#b92934'],
    onDanger: ['#ffffff', '#ffffff'],
    dangerSoft: ['#fdecec', '#3b1a1e'],
    dangerSoftHover: ['#fadbdc', '#4e2026'],
    dangerText: ['#b1212d', '#ff9b9f'],

    info: '{color.accent}',
    infoHover: '{color.accentHover}',
    onInfo: '{color.onAccent}',
    infoSoft: '{color.accentSoft}',
    infoSoftHover: '{color.accentSoftHover}',
    infoText: '{color.accentText}',

    /** Inside a field's box. */
    field: '{color.surface}',
  },
  space: {
    1: '0.25rem',
    2: '0.5rem',
    3: '0.75rem',
    4: '1rem',
    5: '1.5rem',
    6: '2rem',
    7: '3rem',
    8: '4rem',
  },
  font: {
    body: 'system-ui, sans-serif',
    heading: '{font.body}',
    mono: 'ui-monospace, Menlo, Consolas, monospace',
  },
  fontSize: {
    1: '0.75rem',
    2: '0.8125rem',
    3: '0.875rem',
    4: '1rem',
    5: '1.125rem',
    6: '1.375rem',
    7: '1.75rem',
    8: '2.5rem',
  },
  fontWeight: { regular: '400', medium: '500', bold: '650' },
  lineHeight: { tight: '1.25', normal: '1.5' },
  /** By default, widgets leave the spacing as the browser and the page have it. */
  letterSpacing: {
    body: 'revert',
    heading: '{letterSpacing.body}',
    control: '{letterSpacing.body}',
  },
  radius: {
    small: '0.25rem',
    medium: '0.4375rem',
    large: '0.75rem',
    full: '9999px',
    /** Fields and buttons. */
    control: '{radius.medium}',
    /** Cards, callouts and dialogs. */
    surface: '{radius.large}',
    /** Lists, menus and popovers. */
    popup: '{radius.large}',
  },
  borderWidth: { thin: '1px', focus: '2px', control: '{borderWidth.thin}' },
  shadow: {
    small: '0 1px 2px #0000000f',
    large: '0 2px 6px #0000000f, 0 20px 48px -12px #00000047',
  },
  motion: { fast: '100ms', normal: '180ms', easing: 'cubic-bezier(0.2, 0, 0, 1)' },
  /** Density: every control of a size has this height, so a row of them lines up. */
  controlHeight: { small: '1.75rem', medium: '2.25rem', large: '2.75rem' },
  opacity: { disabled: '0.5' },
} as const;

/** For the series of a chart. They stay apart for readers who lack any one kind of cone. */
export const chartColors = {
  chart1: ['#5949bf', '#9089ff'],
  chart2: ['#c87800', '#ffd0a7'],
  chart3: ['#005645', '#14997d'],
  chart4: ['#a05370', '#ee88a8'],
  chart5: ['#425300', '#98aa00'],
  chart6: ['#4394ca', '#a3e3ff'],
  chart7: ['#7a0013', '#cc3e01'],
  chart8: ['#59067f', '#9b4ab8'],
} as const;
