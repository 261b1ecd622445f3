export { Calendar, type CalendarEvents, type CalendarProps } from './calendar.js';
