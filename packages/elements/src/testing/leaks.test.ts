import { harness } from './harness.fixture.js';
import { checkLeaks } from './leaks.js';
import { SUBJECTS } from './samples.fixture.js';

for (const subject of SUBJECTS) checkLeaks(harness, { opens: false, ...subject });
