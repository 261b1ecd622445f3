export { Rating, type RatingEvents, type RatingProps } from './rating.js';
