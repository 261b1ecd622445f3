export { Pagination, type PaginationEvents, type PaginationProps } from './pagination.js';
