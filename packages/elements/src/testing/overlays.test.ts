import { overlayContract } from 'tansy-ui/elements/testing';
import { harness } from './harness.fixture.js';
import { specsOf } from './samples.fixture.js';

for (const [, Widget, spec] of specsOf('overlay')) overlayContract(harness, Widget, spec);
