/** Every {@link FlexAlign}. */
export const ALIGNMENTS = ['start', 'center', 'end', 'baseline', 'stretch'] as const;

/** Where children sit across a Flexbox's direction. */
export type FlexAlign = (typeof ALIGNMENTS)[number];
