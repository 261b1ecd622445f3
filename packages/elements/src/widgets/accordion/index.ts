export {
  Accordion,
  type AccordionEvents,
  type AccordionItem,
  type AccordionProps,
} from './accordion.js';
