import { controlContract } from './control-contract.js';
import { specsOf } from './samples.fixture.js';

for (const [name, Widget, spec] of specsOf('control'))
  controlContract(spec.title ?? name, Widget, spec);
