import { defineParts } from '@tansy/core';
import { css } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

/** The parts of a Toolbar. */
export const toolbarParts = defineParts('toolbar', {
  /** The row or column. */
  root: typeBase
    .merge(family('surface'))
    .essential(
      css()
        .display('flex')
        .flexWrap('wrap')
        .alignItems('center')
        .state(
          '[aria-orientation=vertical]',
          css().flexDirection('column').inlineSize('fit-content'),
        ),
    )
    .gap(token.space[1])
    .padding(token.space[1])
    .border(token.borderWidth.thin, 'solid', token.color.border)
    .borderRadius(token.radius.surface)
    .backgroundColor(token.color.surface)
    .child('[role=separator]', css().margin(token.space[1])),
});
