import { servedSuite } from './served/suite.js';

await servedSuite(({ isExample }) => isExample);
