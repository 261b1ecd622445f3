import type { sliderStrings } from './slider.strings.js';

/** The group `slider` in each language. */
export const sliderLocales: Record<string, typeof sliderStrings> = {
  ar: {
    lower: (label) => `${label}، الحد الأدنى`,
    upper: (label) => `${label}، الحد الأقصى`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  de: {
    lower: (label) => `${label}, Minimum`,
    upper: (label) => `${label}, Maximum`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  es: {
    lower: (label) => `${label}, mínimo`,
    upper: (label) => `${label}, máximo`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  fr: {
    lower: (label) => `${label}, minimum`,
    upper: (label) => `${label}, maximum`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  ja: {
    lower: (label) => `${label}の最小値`,
    upper: (label) => `${label}の最大値`,
    range: (lower, upper) => `${lower}～${upper}`,
  },
  pt: {
    lower: (label) => `${label}, mínimo`,
    upper: (label) => `${label}, máximo`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  zh: {
    lower: (label) => `${label}，最小值`,
    upper: (label) => `${label}，最大值`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
};
