import { Dialog } from 'tansy-ui/elements';
import { modal, modalOverlay } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Dialog: { ...modal, overlay: modalOverlay(Dialog) },
};
