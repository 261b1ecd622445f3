/** All that a Calendar or a DatePicker shows or announces. Dates come formatted. */
export const datesStrings = {
  open: (label: string) => `Choose ${label}`,
  previous: 'Previous month',
  next: 'Next month',
  month: 'Month',
  year: 'Year',
  yearMask: 'yyyy',
  monthMask: 'mm',
  dayMask: 'dd',
  started: (date: string) => `From ${date}. Now choose the other end.`,
  notDate: (example: string) => `Write it like ${example}.`,
  noSuchDay: (example: string) => `There is no such date. Write it like ${example}.`,
  backwards: () => 'The end is before the start.',
  beforeMin: (min: string) => `Choose ${min} or later.`,
  afterMax: (max: string) => `Choose ${max} or earlier.`,
  blocked: (date: string) => `${date} is not available.`,
};

/** How a DatePicker describes the text that it takes. */
export const dateFormatStrings = {
  format: (pattern: string) => `Format: ${pattern}`,
};
