export { Slider, type SliderEvents, type SliderProps } from './slider.js';
