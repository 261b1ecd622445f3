/** How large a control is. Controls of one size have one height. */
export type Size = 'small' | 'medium' | 'large';

/** Every {@link Size}, for a widget's `static props`. */
export const SIZES = ['small', 'medium', 'large'] as const;

/** What a colour says. */
export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger' | 'info';

/** Every {@link Tone}, for a widget's `static props`. */
export const TONES = ['neutral', 'accent', 'success', 'warning', 'danger', 'info'] as const;
