export { Steps, type StepItem, type StepsEvents, type StepsProps } from './steps.js';
