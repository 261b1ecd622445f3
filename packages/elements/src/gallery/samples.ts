// What several widgets' pages have in their live samples.
import { css } from 'tansy-ui/html';

/** Every tone. */
export const TONES = ['accent', 'neutral', 'success', 'warning', 'danger'] as const;

/** Three herbs to choose from. */
export const options = ['Tansy', 'Yarrow', 'Sorrel'].map((label) => ({
  value: label.toLowerCase(),
  label,
}));

/** The same herbs, each with content. */
export const panels = options.map((option) => ({ ...option, content: `About ${option.value}.` }));

/** The labels of three Buttons. */
export const jobs = ['Sow', 'Water', 'Pick'];

/** A field's hint. */
export const notes = { hint: 'As on the packet.' };

/** A field that offers the herbs. */
export const choice = { label: 'Herb', options, ...notes };

/** What fills the rest of a modal window's parts. */
export const modalParts = { subheading: 'Autumn or spring', footer: 'From the seed library' };

/** A stage whose widget takes all its width. */
export const stretched = css().child('*', css().alignSelf('stretch'));
