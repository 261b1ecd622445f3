import { Drawer } from 'tansy-ui/elements';
import { modal, modalOverlay } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Drawer: { ...modal, overlay: modalOverlay(Drawer) },
};
