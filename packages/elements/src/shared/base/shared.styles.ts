import { css, px, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { family } from './family.styles.js';

/** What every widget with text starts from, whatever the page around it says. */
export const typeBase: Style = css()
  .boxSizing('border-box')
  .fontFamily(token.font.body)
  .fontSize(token.fontSize[3])
  .fontWeight(token.fontWeight.regular)
  .lineHeight(token.lineHeight.normal)
  .letterSpacing(token.letterSpacing.body)
  .color(token.color.text);

/** The spacing of a heading's letters, which is `usual` unless the theme has one. */
export const headingSpacing = (usual: string) =>
  `var(--tansy-letter-spacing-heading, ${usual})` as const;

/** The corners of a small surface or popup, which are less round unless the theme has that role's radius. */
export const tightRadius = (role: 'surface' | 'popup') =>
  `var(--tansy-radius-${role}, ${token.radius.medium})` as const;

/** What every heading starts from. With no tokens for headings, it is set as the text around it. */
export const headingType = (): Style =>
  family('heading')
    .fontFamily('var(--tansy-font-heading, inherit)')
    .letterSpacing(headingSpacing('inherit'));

/** The ring around whatever has the keyboard's focus. An outline also shows in forced colours. */
export const focusRing: Style = family('focusRing')
  .outline(token.borderWidth.focus, 'solid', token.color.focus)
  .outlineOffset(px(2));

/** A `<button>` without the browser's look. */
export const bareButton = (): Style =>
  css()
    .boxSizing('border-box')
    .margin(0)
    .border(0)
    .background('none')
    .font('inherit')
    .letterSpacing(token.letterSpacing.control)
    .cursor('pointer');

/** The height and font size for an element's `data-size`. Medium is the default. */
export const controlSizes = (): Style =>
  css()
    .minBlockSize(token.controlHeight.medium)
    .fontSize(token.fontSize[3])
    .state(
      '[data-size=small]',
      css().minBlockSize(token.controlHeight.small).fontSize(token.fontSize[2]),
    )
    .state(
      '[data-size=large]',
      css().minBlockSize(token.controlHeight.large).fontSize(token.fontSize[4]),
    );

/** Applies `style` unless the user has asked for less motion. */
export function withMotion(style: Style): Style {
  return css().media('(prefers-reduced-motion: no-preference)', style);
}

/**
 * `style` as a nested rule, to override the states of what it is merged with. Chrome before 130 and
 * its peers move a plain declaration above them.
 */
export const overStates = (style: Style): Style => css().selector('&', style);
