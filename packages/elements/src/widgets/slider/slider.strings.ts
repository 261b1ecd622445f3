/** All that a Slider shows or announces. Numbers come formatted. */
export const sliderStrings = {
  lower: (label: string) => `${label}, minimum`,
  upper: (label: string) => `${label}, maximum`,
  range: (lower: string, upper: string) => `${lower} – ${upper}`,
};
