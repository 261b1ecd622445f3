import { defineParts } from '@tansy/core';
import { token } from '../../tokens/token.js';
import { focusRing, typeBase, tightRadius } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Form. */
export const formParts = defineParts('form', {
  /** The `<form>`, which stacks its children. */
  root: typeBase
    .display('flex')
    .flexDirection('column')
    .gap(token.space[4])
    .margin(0)
    .variable('--tansy-field-width', '100%'),
  /** The errors that belong to no control on the page. */
  summary: family('surface')
    .padding(token.space[3], token.space[4])
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(tightRadius('surface'))
    .backgroundColor(token.color.dangerSoft)
    .color(token.color.dangerText)
    .overflowWrap('anywhere')
    .focusVisible(focusRing),
});
