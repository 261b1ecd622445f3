import { defineParts } from '@tansy/core';
import { modalStyles } from '../../shared/overlay/modal.styles.js';

/** The parts of a Dialog. */
export const dialogParts = defineParts('dialog', modalStyles);
