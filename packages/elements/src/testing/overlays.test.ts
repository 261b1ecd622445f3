import { overlayContract } from './overlay-contract.js';
import { specsOf } from './samples.fixture.js';

for (const [name, , spec] of specsOf('overlay')) overlayContract(name, spec);
