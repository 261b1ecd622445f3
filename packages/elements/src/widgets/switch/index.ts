export { Switch, type SwitchEvents, type SwitchProps } from './switch.js';
